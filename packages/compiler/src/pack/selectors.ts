import type { Pattern, SelectMessage, Variant } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import { attempt, type Settled } from './settle.js';
import type { PackedMessage } from './table.js';
import { refuse } from './unpackable.js';

/** With the eight before the point that the executor keeps, a double holds these exactly. */
const MAX_FRACTION_DIGITS = 7;

/** Choices nest as deep as there are selectors. */
const MAX_SELECTORS = 20;

/** A selection may have this many leaves for each of its variants, and some more. */
const MAX_SPREAD = 4;
const MIN_LEAVES = 64;

const isCategory = (key: string): boolean => /^[a-z]+$/.test(key);

/** A number matches only the key that is its shortest spelling. Any other stays text, and never matches. */
const asNumber = (key: string): number | string => (`${Number(key)}` === key ? Number(key) : key);

const selectMode = ({ sample }: Settled): unknown => (sample.options as { select?: string }).select;

/** The type of a number's plural rules. */
export const pluralType = (settled: Settled): string =>
  selectMode(settled) === 'ordinal' ? 'ordinal' : 'cardinal';

/** The keys of a variant in NFC, with 0 for the catch-all. */
export const keysOf = ({ keys }: Variant): (string | 0)[] =>
  keys.map((key) => (key.type === '*' ? 0 : nfc(key.value)));

/** A selector that has its entry in the table. */
export interface Selector {
  index: number;
  settled: Settled;
}

interface Row {
  keys: (string | 0)[];
  variant: Variant;
}

/**
 * Nests one choice for each selector. MF2 goes back to an earlier selector's next best key if no
 * variant fits the later ones, so a variant may be in several branches.
 */
export function packSelection(
  { variants }: SelectMessage,
  selectors: readonly Selector[],
  packPattern: (pattern: Pattern) => PackedMessage,
): PackedMessage {
  if (selectors.length > MAX_SELECTORS) refuse(`it has over ${MAX_SELECTORS} selectors`);
  const isPlural = (key: string | 0, column: number): key is string =>
    key !== 0 && selectors[column]!.settled.formatter !== 'string' && isCategory(key);
  const keysIn = (rows: Row[], column: number): string[] => [
    ...new Set(rows.flatMap(({ keys }) => (keys[column] === 0 ? [] : keys[column]!))),
  ];
  let leavesLeft = MAX_SPREAD * variants.length + MIN_LEAVES;

  /** @param rows Those that fit the earlier selectors, best first. */
  function choose(rows: Row[], column: number): unknown {
    if (column === selectors.length) {
      if (--leavesLeft < 0) refuse('its variants cover too many combinations of keys');
      return packPattern(rows[0]!.variant.value);
    }
    const keys = keysIn(rows, column);
    const categories = keys.filter((key) => isPlural(key, column));
    const exact = keys.filter((key): boolean => !isPlural(key, column));
    const matching = (...matches: string[]): Row[] =>
      reachable(
        rows.filter(({ keys: own }) => own[column] === 0 || matches.includes(own[column]!)),
        column,
      );
    const next = (...matches: string[]): unknown => choose(matching(...matches), column + 1);
    const { index, settled } = selectors[column]!;

    /** A number that has an exact key has a category too, whose variants are the next best. */
    function afterExact(key: string): unknown {
      const needed = keysIn(matching(key, ...categories), column).filter((each) => each !== key);
      return needed.length
        ? [needed, index, next(key), ...needed.map((each) => next(key, each))]
        : next(key);
    }
    return [
      [
        ...exact.map((key) => (settled.formatter === 'string' ? key : asNumber(key))),
        ...categories,
      ],
      index,
      next(),
      ...exact.map(afterExact),
      ...categories.map((key) => next(key)),
    ];
  }

  const rows = variants.map((variant) => ({ variant, keys: keysOf(variant) }));
  selectors.forEach(({ settled }, column) => checkSelector(settled, new Set(keysIn(rows, column))));
  const ranked = rows
    .filter(
      ({ keys }) =>
        !keys.some(
          (key, column) =>
            isPlural(key, column) && selectMode(selectors[column]!.settled) === 'exact',
        ),
    )
    // An exact key comes before a category, and that before the catch-all.
    .map((row) => ({
      ...row,
      rank: row.keys.map((key, column) => (key === 0 ? 2 : Number(isPlural(key, column)))).join(''),
    }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
  return choose(ranked, 0) as PackedMessage;
}

/** Leaves out the rows after one that is sure to match: it has no category here, and only catch-alls later. */
function reachable(rows: Row[], column: number): Row[] {
  const last = rows.findIndex(
    ({ keys }) =>
      !isCategory(`${keys[column]}`) && keys.every((key, place) => place <= column || key === 0),
  );
  return last < 0 ? rows : rows.slice(0, last + 1);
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
