import { show } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Column, Row, Table } from '../analysis/columns.js';
import { CATEGORIES, hasPluralRules } from '../analysis/plural-cases.js';
import { isScalar } from '../types/type.js';
import { listed, type RuleDiagnostic, type Rule } from './rule.js';

/** The search for outranked variants is skipped if it needs more key comparisons than this. */
const MAX_WORK = 100_000;

/** For each kind of value that a selector may get, the keys that match, best first. */
type Outcomes = readonly (readonly string[])[];

/**
 * Reports a variant that no value can select.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#pattern-selection
 */
export const unreachableVariant: Rule = {
  name: 'unreachable-variant',
  severity: 'warning',
  description: 'No value chooses this variant',
  help: 'Remove the variant, or correct its keys.',
  needsValidSyntax: true,
  check(message, report) {
    const { table, spans, cst } = message;
    if (!table || cst.errors.length > 0) return;
    const outcomes = table.columns.map((column) => outcomesOf(message, column));
    const matching = outcomes.map((each) => {
      const keys = new Set<string>();
      for (const matches of each) for (const key of matches) keys.add(key);
      return keys;
    });
    for (const { keys, variant } of table.rows) {
      const index = keys.findIndex(
        (key, at) =>
          key !== undefined && !matching[at]!.has(key) && canNeverMatch(table.columns[at]!, key),
      );
      if (index < 0) continue;
      const why = explain(message, table.columns[index]!, keys[index]!);
      report({ ...spans.of(variant.keys[index]!), ...why });
    }
    for (const [{ variant }, rival] of outrankedRows(table, outcomes)) {
      report({
        start: spans.of(variant.keys[0]!).start,
        end: spans.of(variant.keys.at(-1)!).end,
        message: `This variant always loses to another, such as ${show(rival.keys.map((key) => key ?? '*').join(' '))}.`,
        suggestion: 'an earlier selector outranks a later one',
      });
    }
  },
};

function outcomesOf(
  { trials, locale }: Analysis,
  { value, keys, badKeys, cases }: Column,
): Outcomes {
  if (cases) return cases.map(({ matches }) => matches);
  if (value.isConstant && value.madeBy && badKeys.size === 0 && hasPluralRules(locale)) {
    try {
      const matches = trials.get(value.madeBy)?.results[0]?.selectKeys?.(new Set(keys));
      if (matches) return [matches.filter((key) => keys.includes(key))];
    } catch {
      // The rule bad-selector reports this.
    }
  }
  const isBoolean =
    value.origin === 'declared' &&
    isScalar(value.type, 'boolean') &&
    value.madeBy?.name === 'string';
  const possible = isBoolean ? keys.filter((key) => key === 'true' || key === 'false') : keys;
  return [[], ...possible.map((key) => [key])];
}

function canNeverMatch({ badKeys, cases }: Column, key: string): boolean {
  if (badKeys.has(key)) return false;
  // Every language has "other", even if only its fractions do.
  if (key === 'other') return !cases?.some(({ category }) => category);
  // The sample numbers are doubles, which cannot hold 16 digits exactly.
  return !cases || key.length < 16;
}

function explain(
  { locale }: Analysis,
  { node, cases }: Column,
  key: string,
): Pick<RuleDiagnostic, 'message' | 'suggestion'> {
  const message = `$${node.name} never matches ${show(key)}.`;
  if (!cases) return { message, suggestion: 'remove the variant' };
  if (!CATEGORIES.includes(key)) {
    const plain = `${Number(key)}`;
    return { message, suggestion: plain === key ? 'remove the variant' : `did you mean ${plain}?` };
  }
  const reached = CATEGORIES.filter((each) => cases.some(({ category }) => category === each));
  if (reached.length === 0) return { message, suggestion: 'with select=exact, only numbers match' };
  const exact = { zero: 0, one: 1, two: 2 }[key];
  return {
    message: `$${node.name} is never ${show(key)} in ${locale}, only ${listed(reached)}.`,
    suggestion:
      exact === undefined
        ? 'remove the variant'
        : `for the number ${exact}, write the key ${exact}`,
  };
}

/** Finds the rows that always lose to a more general row, each with one row that beats it. */
function outrankedRows({ rows, columns }: Table, outcomes: Outcomes[]): Map<Row, Row> {
  const outranked = new Map<Row, Row>();
  const total = outcomes.reduce((product, each) => product * each.length, 1);
  // A row can be outranked for all values only if some key of an earlier selector always matches.
  const canOutrank = outcomes.slice(0, -1).some((each) => each.every((keys) => keys.length > 0));
  if (!canOutrank || total * rows.length * columns.length > MAX_WORK) return outranked;
  const winners = new Set<Row>();
  for (let combination = 0; combination < total; combination++) {
    let rest = combination;
    const matches = outcomes.map((each) => {
      const chosen = each[rest % each.length]!;
      rest = Math.floor(rest / each.length);
      return chosen;
    });
    const rank = ({ keys }: Row, at: number): number =>
      keys[at] === undefined ? matches[at]!.length : matches[at]!.indexOf(keys[at]);
    const [winner, ...losers] = rows
      .filter((row) => row.keys.every((_, at) => rank(row, at) >= 0))
      .sort((a, b) => {
        const at = a.keys.findIndex((key, index) => key !== b.keys[index]);
        return rank(a, at) - rank(b, at);
      });
    winners.add(winner!);
    for (const row of losers) {
      // An exact number such as `0 *` is meant to outrank all else.
      const isIntended = winner!.keys.some(
        (key, at) => key !== row.keys[at] && /^\d/.test(key ?? ''),
      );
      const isMoreSpecific = row.keys.some(
        (key, at) => key !== undefined && winner!.keys[at] === undefined,
      );
      if (isMoreSpecific && !isIntended) outranked.set(row, winner!);
    }
  }
  for (const winner of winners) outranked.delete(winner);
  return outranked;
}
