import { memoize } from '@mf2kit/runtime';
import { SAMPLE_TIMES } from '../calls/date.js';

/** The values of one variable, in groups. All values of a group choose the same variant. */
export type Samples = unknown[][];

export const NUMBERS: readonly number[] = [1234.5678, -0.756, 2_500_000, 2.5];
export const TEXTS: readonly string[] = ['sample', 'نص'];
export const DATES: readonly Date[] = /* @__PURE__ */ SAMPLE_TIMES.map((time) => new Date(time));

const LARGE = [200, 300, 800, 1000, 1001, 1002, 1003, 1011, 12_345, 100_000, 1_000_000];
const FRACTIONS_AND_NEGATIVES = [0.1, 0.2, 0.5, 1.1, 1.5, 2.5, 10.11, 1234.5678, -1, -2];

/** Together they have every plural category of every language. */
const counts = (): number[] => [...Array(125).keys(), ...LARGE, ...FRACTIONS_AND_NEGATIVES];

export const categoryOf = /* @__PURE__ */ memoize(
  (locale: string, options: Intl.PluralRulesOptions) => {
    const rules = new Intl.PluralRules([locale, 'en'], options);
    const known = new Map(counts().map((count) => [count, rules.select(count)]));
    return (count: number): string => known.get(count) ?? rules.select(count);
  },
);

/** Counts around each offset, and the exact keys. */
export const countsFor = (offsets: Iterable<number>, exacts: Iterable<number>): number[] => [
  ...new Set([
    ...exacts,
    ...[...new Set(offsets)].flatMap((offset) => counts().map((count) => count + offset)),
  ]),
];

/** Groups the values that have the same signature, and keeps a few of each group. */
export function groupSamples<Value>(
  values: readonly Value[],
  signatureOf: (value: Value) => unknown,
): Samples {
  const groups = new Map<string, Value[]>();
  for (const value of values) {
    const signature = JSON.stringify(signatureOf(value));
    (groups.get(signature) ?? groups.set(signature, []).get(signature)!).push(value);
  }
  return [...groups.values()].map((group) =>
    group.length > 8
      ? [0, -3, -1, 1, -11, group.length >> 1].map((at) => group.at(at) ?? group[2])
      : group,
  );
}
