import type { SelectMessage, Variant } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import { attempt, type Settled } from './settle.js';
import { refuse } from './unpackable.js';

/** With the eight before the point that the executor keeps, a double holds these exactly. */
const MAX_FRACTION_DIGITS = 7;

const isCategory = (key: string): boolean => /^[a-z]+$/.test(key);

const selectMode = ({ sample }: Settled): unknown => (sample.options as { select?: string }).select;

/** The type of a number's plural rules. */
export const pluralType = (settled: Settled): string =>
  selectMode(settled) === 'ordinal' ? 'ordinal' : 'cardinal';

/** The keys of a variant in NFC, with 0 for the catch-all. */
export const keysOf = ({ keys }: Variant): (string | 0)[] =>
  keys.map((key) => (key.type === '*' ? 0 : nfc(key.value)));

/** The variants that can be chosen, in such an order that the first that matches is the best. */
export function rankVariants(
  { variants }: SelectMessage,
  selectors: readonly Settled[],
): Variant[] {
  const rows = variants.map((variant) => ({ variant, keys: keysOf(variant) }));
  selectors.forEach((settled, column) =>
    checkSelector(
      settled,
      new Set(rows.flatMap(({ keys }) => (keys[column] === 0 ? [] : keys[column]!))),
    ),
  );
  const isPlural = (key: string | 0, column: number): boolean =>
    key !== 0 && selectors[column]!.formatter !== 'string' && isCategory(key);
  return rows
    .filter(
      ({ keys }) =>
        !keys.some(
          (key, column) => isPlural(key, column) && selectMode(selectors[column]!) === 'exact',
        ),
    )
    .map(({ variant, keys }) => ({
      variant,
      // An exact key comes before a category, and that before the catch-all.
      rank: keys.map((key, column) => (key === 0 ? 2 : Number(isPlural(key, column)))).join(''),
    }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
    .map(({ variant }) => variant);
}

function checkSelector(
  { name, formatter, sample, options = {} }: Settled,
  keys: Set<string>,
): void {
  if (!sample.selectKeys) refuse(`:${name} cannot select here`);
  attempt(name, () => sample.selectKeys!(keys));
  if (formatter === 'string') return;
  if (name === 'percent') refuse('it selects on :percent');
  if (options.notation) refuse('it selects on a compact number');
  const {
    minimumIntegerDigits = 0,
    minimumFractionDigits = 0,
    maximumFractionDigits = 0,
  } = options as Record<string, number>;
  if (
    Object.keys(options).some((option) => /Significant|Priority/.test(option)) ||
    Math.max(minimumIntegerDigits, minimumFractionDigits, maximumFractionDigits) >
      MAX_FRACTION_DIGITS
  )
    refuse(
      `it selects on a number with significant digits, or with over ${MAX_FRACTION_DIGITS} digits set`,
    );
  for (const key of keys) {
    if (!isCategory(key) && !/^[-\d.]{1,15}$/.test(key)) refuse(`it has the number key ${key}`);
  }
}
