import type { Pattern } from '@mf2kit/model';
import { patternsOf } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Column, Row } from '../analysis/columns.js';
import type { Step } from '../analysis/flow.js';
import { CATEGORIES, type PluralCase } from '../analysis/plural-cases.js';
import type { Edit } from '../diagnostic.js';
import { listed, type Finding, type Fix, type Rule } from './rule.js';

/** These have the category "one", but a noun after a number does not change for it. */
const NOUNS_STAY = /^(az|fa|hu|ka|kk|ky|mn|tk|tr|ug|uz)\b/;

/** Each selector is compared with all the others, which must stay cheap. */
const MAX_SELECTORS = 20;

/** The variants that differ only in one selector's key, and the categories that they lack. */
interface Gap {
  rows: Row[];
  categories: string[];
}

export const missingPluralCategory: Rule = {
  name: 'missing-plural-category',
  severity: 'warning',
  description: 'A plural form that the language needs is missing',
  needsWhole: true,
  check(message, report) {
    const { table, cst, original } = message;
    if (cst.errors.length > 0 || (table?.columns.length ?? 0) > MAX_SELECTORS) return;
    table?.columns.forEach((column, index) => {
      // A misspelt key is most likely the missing one.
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
  const kin = columns.filter(({ value }) => value.input === column.value.input);
  const exact = inputsWithExactKey(kin);
  const cases = column.cases!.filter(({ inputs }) => inputs.some((input) => !exact.has(input)));
  if (!hasCategories && (kin.length > 1 || !countsThings(message, column))) return [];

  const general = [...groups.values()].find(isGeneral)!;
  function isGeneral([row]: Row[]): boolean {
    return row!.keys.every((key, at) => at === index || key === undefined);
  }
  const generalKeys = general.map((row) => row.keys[index]).filter(isCategory);
  return [...groups.values()].flatMap((group) => {
    const keys = group.map((row) => row.keys[index]);
    if (hasCategories ? !keys.some(isCategory) : group !== general) return [];
    // `few *` outranks `* female`, and serves wherever `female *` is absent.
    const isServed = index === 0 || !keys.includes(undefined);
    const categories = lacking(cases, isServed ? [...keys, ...generalKeys] : keys, message.locale);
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

/** The categories that counting reaches and no key takes, but for the one that `*` stands for. */
function lacking(cases: PluralCase[], keys: (string | undefined)[], locale: string): string[] {
  const open = CATEGORIES.filter(
    (each) =>
      !keys.includes(each) &&
      cases.some(({ category, isCount }) => category === each && (isCount || each === 'other')),
  );
  // Where no value is "other", as for Polish integers, the last form is written under `*`.
  const needed = open.includes('other') || !keys.includes('other') ? open.slice(0, -1) : open;
  const isOptional = needed.length === 1 && needed[0] === 'one' && NOUNS_STAY.test(locale);
  return isOptional ? [] : needed;
}

/** "{$n} files" needs plural forms, and "Files: {$n}" does not. */
function isBeforeWord(pattern: Pattern, at: number): boolean {
  let next = at + 1;
  while ((pattern[next] as { type?: string } | undefined)?.type === 'markup') next++;
  const text = pattern[next];
  return typeof text === 'string' && /^\s+\p{L}{3}/u.test(text);
}

/** The placeholders that show an external variable, and for each input the first before a word. */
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

/** Whether a selector without any category is a plural, and not a choice among numbered things. */
function countsThings(message: Analysis, { keys, value }: Column): boolean {
  const { shown, counting } = placeholdersOf(message);
  const input = value.input!;
  const isPlural = !!message.original?.variables.get(input)?.plural;
  if (counting.has(input)) return isPlural || keys.every((key) => key === '0' || key === '1');
  return isPlural && (keys.includes('1') || !shown.has(input));
}

function describeGaps(message: Analysis, index: number, gaps: Gap[]): Finding {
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
    fix: (): Fix => ({ title, edits: gaps.map((gap) => addVariants(message, index, gap)) }),
  };
}

/** Each new variant is a copy of the one that stood in for it, for the translator to change. */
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

/** The source locale chooses a plural form, and the translation has one text for all numbers. */
function reportDroppedSelectors(message: Analysis, report: (finding: Finding) => void): void {
  const { original, flow, locale, spans } = message;
  let counting: Map<string, Step> | undefined;
  let selected: Set<string | undefined> | undefined;
  for (const [name, { plural }] of original!.variables) {
    if (!plural || (selected ??= new Set(flow.selectors.map(({ input }) => input))).has(name))
      continue;
    const needed = lacking(message.casesOf(plural, []), [], locale);
    const step = needed.length > 0 && (counting ??= placeholdersOf(message).counting).get(name);
    if (!step) continue;
    report({
      ...spans.of(step.node),
      message: `$${name} lacks ${listed(needed.map((each) => `"${each}"`))}, which ${locale} needs.`,
      suggestion: `select on it with .match, as the source locale does`,
    });
  }
}
