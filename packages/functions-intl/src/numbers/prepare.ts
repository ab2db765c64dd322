import { MessageFunctionError, type Decimal, type FunctionContext } from '@mf2kit/runtime';
import type { compactCategory } from './compact.js';
import { plainDigits, type Engine, type NumberPrinter } from './engine.js';
import type { PluralSelector } from './plural.js';

export type NumberOptions = Readonly<Record<string, unknown>>;

export interface PreparedNumber {
  printer: NumberPrinter;
  /** What the printer was made with. */
  intlOptions: Intl.NumberFormatOptions;
}

export interface PreparedSelector extends PreparedNumber {
  /** The exact key and the plural category. */
  select(value: Decimal, keys: ReadonlySet<string>): string[];
}

/** Most options have the names and values of `Intl`'s. */
export function prepareNumber(
  engine: Engine,
  options: NumberOptions,
  context: FunctionContext,
  style?: 'percent' | 'currency' | 'unit',
): PreparedNumber {
  const { locales, localeMatcher } = context;
  const intlOptions: Record<string, unknown> = { localeMatcher, style };
  for (const name in options) {
    // A currency or a unit may only be passing through.
    if (!/^(currency|unit)/.test(name) || name.startsWith(style!))
      intlOptions[name] = options[name];
  }
  if (options.useGrouping === 'never') intlOptions.useGrouping = false;
  const compactDisplay = options['intl:compact'];
  if (Number(options.roundingIncrement) > 1) {
    // An increment counts in the last fraction digit, so both bounds must be one number.
    const digits =
      options.maximumFractionDigits ??
      options.minimumFractionDigits ??
      (style === 'currency' && !compactDisplay ? undefined : 0);
    intlOptions.minimumFractionDigits ??= digits;
    intlOptions.maximumFractionDigits ??= digits;
  }
  if (compactDisplay) {
    intlOptions.notation = 'compact';
    intlOptions.compactDisplay = compactDisplay;
    // Where fraction digits count, older engines would default to those of the currency.
    if (/Fraction|Precision/.test(JSON.stringify(options))) {
      intlOptions.minimumFractionDigits ??= 0;
      intlOptions.maximumFractionDigits ??= Math.max(
        intlOptions.minimumFractionDigits as number,
        3,
      );
    }
  }
  try {
    return { intlOptions, printer: engine.printer(locales, intlOptions) };
  } catch (cause) {
    // Each option is good by itself, so if the number prints without those for digits, they clash.
    let listed = '';
    for (const name in intlOptions) {
      if (!/Digits|Increment/.test(name)) continue;
      delete intlOptions[name];
      if (options[name] !== undefined) listed += ` ${name}=${options[name]}`;
    }
    const printer = engine.printer(locales, intlOptions);
    context.onError(
      new MessageFunctionError('bad-option', `The options${listed} clash`, { cause }),
    );
    return { intlOptions, printer };
  }
}

/** @param category For compact notation. It is passed in so that only the functions with that option carry it. */
export function prepareSelector(
  engine: Engine,
  options: NumberOptions,
  context: FunctionContext,
  style?: 'percent',
  category?: typeof compactCategory,
): PreparedSelector {
  const { printer, intlOptions } = prepareNumber(engine, options, context, style);
  const displayed = plainDigits(engine, intlOptions);
  const showsIntegersAsTheyAre =
    !style && !/minimumF|Significant|Increment|Priority/.test(`${Object.keys(options)}`);
  const { locales } = context;
  const { select: mode } = options;
  let plurals: PluralSelector | undefined;
  let lastKeys: ReadonlySet<string> | undefined;
  let hasNumberKeys = false;

  /** A percentage matches as displayed; any other number by its value, as `=1` does in MF1. */
  function exactKey(value: Decimal): string {
    if (style) return displayed(value).replace(/\.0+$|(\..*[1-9])0+$/, '$1');
    if (typeof value !== 'string' && Math.abs(Number(value)) < 1e21) return `${value}`;
    const [below, above] = (['floor', 'ceil'] as const).map((roundingMode) =>
      plainDigits(engine, { maximumFractionDigits: 20, roundingMode })(value),
    );
    return below === above ? below! : '';
  }

  function select(value: Decimal, keys: ReadonlySet<string>): string[] {
    if (mode === 'exact') return [exactKey(value)];
    if (keys !== lastKeys) hasNumberKeys = [...(lastKeys = keys)].some((key) => key < 'a');
    plurals ??= engine.plurals(locales, mode === 'ordinal' ? mode : 'cardinal');
    const keyword = intlOptions.notation
      ? category!(
          value,
          plurals,
          engine.printer(locales, { ...intlOptions, numberingSystem: 'latn' }),
          mode,
        )
      : plurals(
          showsIntegersAsTheyAre && Number.isSafeInteger(value)
            ? (value as number)
            : displayed(value),
        );
    return hasNumberKeys ? [exactKey(value), keyword] : [keyword];
  }
  return { printer, intlOptions, select };
}

/** The handlers that all number functions share. */
export const printing = {
  type: 'number',
  localized: true,
  format: (value: Decimal, { printer }: PreparedNumber): string => printer.format(value),
  formatToParts: (value: Decimal, { printer }: PreparedNumber): Intl.NumberFormatPart[] =>
    printer.formatToParts(value),
};

export const select = (
  value: Decimal,
  prepared: PreparedSelector,
  keys: ReadonlySet<string>,
): string[] => prepared.select(value, keys);
