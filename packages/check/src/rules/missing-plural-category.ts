import type { Pattern } from '@mf2kit/model';
import { patternsOf } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Column, Row } from '../analysis/columns.js';
import type { Step } from '../analysis/flow.js';
import { CATEGORIES, type PluralCase } from '../analysis/plural-cases.js';
import type { Edit } from '../diagnostic.js';
import { listed, type RuleDiagnostic, type Rule } from './rule.js';

/** These languages have the category "one", but use the same form of a noun after every number. */
const NO_PLURAL_AFTER_NUMBERS = /^(az|fa|hu|ka|kk|ky|mn|tk|tr|ug|uz)\b/;

/** Each selector is compared with all the others, so a message with more than this is skipped. */
const MAX_SELECTORS = 20;

/** The variants that differ only in one selector's key, and the categories that they lack. */
interface Gap {
  rows: Row[];
  categories: string[];
}

/**
 * Reports a plural category that the message's language needs and no variant covers.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#rule-selection
 */
export const missingPluralCategory: Rule = {
  name: 'missing-plural-category',
  severity: 'warning',
  description: 'A plural form that the language needs is missing',
  help: 'Add a variant for each category that is named.',
  needsValidSyntax: true,
  check(message, report) {
    const { table, cst, original } = message;
    if (cst.errors.length > 0 || (table?.columns.length ?? 0) > MAX_SELECTORS) return;
    table?.columns.forEach((column, index) => {
      // A misspelt key is most likely the missing category, and bad-variant-key reports it.
      const gaps = column.cases && column.badKeys.size === 0 ? gapsOf(message, index) : [];
      if (gaps.length > 0) report(describeGaps(message, index, gaps));
    });
    if (original) reportDroppedSelectors(message, report);
  },
};

const isCategory = (key: string | undefined): boolean => CATEGORIES.includes(key!);

function gapsOf(message: Analysis, index: number): Gap[] {
  const { rows, columns } = message.table!;
  const column = columns[index]!;
  const hasCategories = column.keys.some(isCategory);
  const isAllKeyed = column.cases!.every(
    ({ matches, category }) => matches.length > 0 || category === 'other',
  );
  if (isAllKeyed && columns.length === 1) return [];
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const others =
      columns.length === 1
        ? ''
        : row.keys
            .map((key, at) => (at === index || key === undefined ? '' : `=${key}`))
            .join('\0');
    if (!groups.has(others)) groups.set(others, []);
    groups.get(others)!.push(row);
  }
  const sameInput = columns.filter(({ value }) => value.input === column.value.input);
  const exact = inputsWithExactKey(sameInput);
  const cases = column.cases!.filter(({ inputs }) => inputs.some((input) => !exact.has(input)));
  if (!hasCategories && (sameInput.length > 1 || !countsThings(message, column))) return [];

  const general = [...groups.values()].find(isGeneral)!;
  function isGeneral([row]: Row[]): boolean {
    return row!.keys.every((key, at) => at === index || key === undefined);
  }
  const generalKeys = general.map((row) => row.keys[index]).filter(isCategory);
  return [...groups.values()].flatMap((group) => {
    const keys = group.map((row) => row.keys[index]);
    if (hasCategories ? !keys.some(isCategory) : group !== general) return [];
    // The general rows have `*` for the other selectors. They cover this group too, unless its
    // own `*` row outranks them: `female *` beats `* few`, but `* female` loses to `few *`.
    const reachesGeneralRows = index === 0 || !keys.includes(undefined);
    const categories = missingCategories(
      cases,
      reachesGeneralRows ? [...keys, ...generalKeys] : keys,
      message.locale,
    );
    return categories.length > 0 ? [{ rows: group, categories }] : [];
  });
}

function inputsWithExactKey(columns: Column[]): Set<number> {
  const exact = new Set<number>();
  for (const { cases = [] } of columns) {
    for (const { matches, inputs } of cases) {
      if (!matches.every(isCategory)) for (const input of inputs) exact.add(input);
    }
  }
  return exact;
}

/** The categories of ordinary counts that have no key, except the one that `*` stands for. */
function missingCategories(
  cases: PluralCase[],
  keys: (string | undefined)[],
  locale: string,
): string[] {
  const used = CATEGORIES.filter((each) =>
    cases.some(({ category, isCount }) => category === each && (isCount || each === 'other')),
  );
  const unkeyed = used.filter((each) => !keys.includes(each));
  // `*` stands for the last category, unless "other" is written out and so takes that role.
  const needed = keys.includes('other') ? unkeyed : unkeyed.slice(0, -1);
  // In Polish only fractions are "other", so `one few *` is right for every count: `*` is "many".
  const isOtherACount = cases.some(({ category, isCount }) => category === 'other' && isCount);
  const starIsMany = !isOtherACount && !keys.includes('other') && needed.join() === 'many';
  if (starIsMany) return [];
  const isOptional =
    needed.length === 1 && needed[0] === 'one' && NO_PLURAL_AFTER_NUMBERS.test(locale);
  return isOptional ? [] : needed;
}

/** All that any rule reads of a message's text. `fast-checker.ts` relies on that. */
export const STARTS_WITH_WORD = /^\s+\p{L}{3}/u;

/** "{$n} files" needs plural forms, and "Files: {$n}" does not. */
function isBeforeWord(pattern: Pattern, at: number): boolean {
  let next = at + 1;
  while ((pattern[next] as { type?: string } | undefined)?.type === 'markup') next++;
  const text = pattern[next];
  return typeof text === 'string' && STARTS_WITH_WORD.test(text);
}

/** The inputs that placeholders show, and for each the first placeholder that a word follows. */
function placeholdersOf({ flow, cst }: Analysis): {
  shown: Set<string>;
  counting: Map<string, Step>;
} {
  const steps = new Map<unknown, Step>(flow.steps.map((step) => [step.node, step]));
  const shown = new Set<string>();
  const counting = new Map<string, Step>();
  for (const pattern of patternsOf(cst.message)) {
    pattern.forEach((part, at) => {
      const step = steps.get(part);
      const input = step?.result.input;
      if (!input) return;
      shown.add(input);
      if (!counting.has(input) && isBeforeWord(pattern, at)) counting.set(input, step);
    });
  }
  return { shown, counting };
}

/** Whether a selector with no category keys counts things, rather than picks one such as a weekday. */
function countsThings(message: Analysis, { keys, value }: Column): boolean {
  const { shown, counting } = placeholdersOf(message);
  const input = value.input!;
  const isPlural = !!message.original?.variables.get(input)?.plural;
  if (counting.has(input)) return isPlural || keys.every((key) => key === '0' || key === '1');
  return isPlural && (keys.includes('1') || !shown.has(input));
}

function describeGaps(message: Analysis, index: number, gaps: Gap[]): RuleDiagnostic {
  const { node, cases } = message.table!.columns[index]!;
  const names = gaps.flatMap(({ rows: [row], categories }) =>
    categories.map(
      (category) =>
        `"${row!.keys
          .with(index, category)
          .map((key) => key ?? '*')
          .join(' ')}"`,
    ),
  );
  const [first] = gaps[0]!.categories;
  const examples = cases!.filter(({ category, isCount }) => category === first && isCount);
  const example = (examples.find(({ matches }) => matches.every(isCategory)) ?? examples[0]!)
    .inputs[0];
  const title = `Add the ${names.length > 1 ? 'variants' : 'variant'} ${listed(names)}`;
  return {
    ...message.spans.of(node),
    message: `$${node.name} lacks ${listed(names)}, which ${message.locale} needs.`,
    suggestion: `${example} is "${first}"`,
    fixes: () => [{ title, edits: gaps.map((gap) => addVariants(message, index, gap)) }],
  };
}

/** Each new variant is a copy of the one that was chosen in its place, for the translator to change. */
function addVariants({ source, spans }: Analysis, index: number, { rows, categories }: Gap): Edit {
  const keyed = (key: string | undefined): Row | undefined =>
    rows.find((row) => row.keys[index] === key);
  const { variant } = keyed('other') ?? keyed(undefined) ?? rows.at(-1)!;
  const { start, end } = spans.of(variant);
  const key = spans.of(variant.keys[index]!);
  const before = source.slice(source.slice(0, start).trimEnd().length, start);
  const separator = /(\r?\n)?[ \t]*$/.exec(before.slice(-200))![0] || ' ';
  const copies = categories.map(
    (category) =>
      source.slice(start, key.start) + category + source.slice(key.end, end) + separator,
  );
  return { start, end: start, text: copies.join('') };
}

/** Reports a translation that has one text for all numbers, where the source message has plural forms. */
function reportDroppedSelectors(
  message: Analysis,
  report: (diagnostic: RuleDiagnostic) => void,
): void {
  const { original, flow, locale, spans } = message;
  let counting: Map<string, Step> | undefined;
  let selected: Set<string | undefined> | undefined;
  for (const [name, { plural }] of original!.variables) {
    if (!plural || (selected ??= new Set(flow.selectors.map(({ input }) => input))).has(name))
      continue;
    const needed = missingCategories(message.casesOf(plural, []), [], locale);
    const step = needed.length > 0 && (counting ??= placeholdersOf(message).counting).get(name);
    if (!step) continue;
    report({
      ...spans.of(step.node),
      message: `$${name} lacks ${listed(needed.map((each) => `"${each}"`))}, which ${locale} needs.`,
      suggestion: `select on it with .match, as the source locale does`,
    });
  }
}
