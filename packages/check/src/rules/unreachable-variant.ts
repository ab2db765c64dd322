import { show } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Column, Row, Table } from '../analysis/columns.js';
import { CATEGORIES } from '../analysis/plural-cases.js';
import { isScalar } from '../types/type.js';
import { listed, type Finding, type Rule } from './rule.js';

/** The search for variants that others hide gives up past this many comparisons of keys. */
const MAX_WORK = 100_000;

/** For each thing that a selector may be given, the keys that match, best first. */
type Outcomes = readonly (readonly string[])[];

export const unreachableVariant: Rule = {
  name: 'unreachable-variant',
  severity: 'warning',
  description: 'No value chooses this variant',
  needsWhole: true,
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
          key !== undefined && !matching[at]!.has(key) && isSurelyDead(table.columns[at]!, key),
      );
      if (index < 0) continue;
      const why = explain(message, table.columns[index]!, keys[index]!);
      report({ ...spans.of(variant.keys[index]!), ...why });
    }
    for (const [{ variant }, rival] of hiddenRows(table, outcomes)) {
      report({
        start: spans.of(variant.keys[0]!).start,
        end: spans.of(variant.keys.at(-1)!).end,
        message: `This variant always loses to another, such as ${show(rival.keys.map((key) => key ?? '*').join(' '))}.`,
        suggestion: 'an earlier selector outranks a later one',
      });
    }
  },
};

function outcomesOf({ trials }: Analysis, { value, keys, badKeys, cases }: Column): Outcomes {
  if (cases) return cases.map(({ matches }) => matches);
  if (value.isConstant && value.madeBy && badKeys.size === 0) {
    try {
      const matches = trials.get(value.madeBy)?.results[0]?.selectKeys?.(new Set(keys));
      if (matches) return [matches.filter((key) => keys.includes(key))];
    } catch {
      // That is a bad selector.
    }
  }
  const isBoolean =
    value.basis === 'declared' &&
    isScalar(value.type, 'boolean') &&
    value.madeBy?.name === 'string';
  const possible = isBoolean ? keys.filter((key) => key === 'true' || key === 'false') : keys;
  return [[], ...possible.map((key) => [key])];
}

function isSurelyDead({ badKeys, cases }: Column, key: string): boolean {
  if (badKeys.has(key)) return false;
  // Every language has "other", even if only its fractions do.
  if (key === 'other') return !cases?.some(({ category }) => category);
  // The samples are doubles, and cannot stand for a longer number.
  return !cases || key.length < 16;
}

function explain(
  { locale }: Analysis,
  { node, cases }: Column,
  key: string,
): Pick<Finding, 'message' | 'suggestion'> {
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

/** The rows that match only together with a better one, which has `*` where they have a key. */
function hiddenRows({ rows, columns }: Table, outcomes: Outcomes[]): Map<Row, Row> {
  const hidden = new Map<Row, Row>();
  const total = outcomes.reduce((product, each) => product * each.length, 1);
  // Where some value matches no key, nothing can outrank a `*`.
  const canHide = outcomes.slice(0, -1).some((each) => each.every((keys) => keys.length > 0));
  if (!canHide || total * rows.length * columns.length > MAX_WORK) return hidden;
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
      const isMeant = winner!.keys.some((key, at) => key !== row.keys[at] && /^\d/.test(key ?? ''));
      const isFiner = row.keys.some(
        (key, at) => key !== undefined && winner!.keys[at] === undefined,
      );
      if (isFiner && !isMeant) hidden.set(row, winner!);
    }
  }
  for (const winner of winners) hidden.delete(winner);
  return hidden;
}
