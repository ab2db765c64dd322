import { MessageFunctionError, type Decimal, type FunctionContext } from '@mf2kit/runtime';
import { plainDigits, type Engine, type NumberPrinter } from './engine.js';
import { STYLE_OPTIONS } from './options.js';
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

export const notationOf = (options: NumberOptions): Intl.NumberFormatOptions | undefined =>
  options['intl:compact']
    ? { notation: 'compact', compactDisplay: options['intl:compact'] as 'short' }
    : undefined;

export const unitStyle = ({ unit, unitDisplay }: NumberOptions): Intl.NumberFormatOptions =>
  ({ style: 'unit', unit, unitDisplay }) as Intl.NumberFormatOptions;

/** An increment counts in the last fraction digit, so `Intl` needs the two bounds to be one number. */
function fixFractionDigits(options: Intl.NumberFormatOptions): void {
  const digits = options.maximumFractionDigits ?? options.minimumFractionDigits;
  // A currency has a number of its own.
  if (digits === undefined && options.style === 'currency' && !options.notation) return;
  options.minimumFractionDigits ??= digits ?? 0;
  options.maximumFractionDigits ??= digits ?? 0;
}

/** Most options have the names and values of `Intl`'s. `style` holds those that do not. */
export function prepareNumber(
  engine: Engine,
  options: NumberOptions,
  context: FunctionContext,
  style?: Intl.NumberFormatOptions,
): PreparedNumber {
  const { locales, localeMatcher } = context;
  const intlOptions: Intl.NumberFormatOptions = { localeMatcher };
  for (const name in options) {
    if (!STYLE_OPTIONS.includes(name)) intlOptions[name as 'unit'] = options[name] as string;
  }
  Object.assign(intlOptions, style);
  if (Number(options.roundingIncrement) > 1) fixFractionDigits(intlOptions);
  if (options.useGrouping === 'never') intlOptions.useGrouping = false;
  try {
    return { intlOptions, printer: engine.printer(locales, intlOptions) };
  } catch (cause) {
    // Each option is good by itself, so if the number prints without those for digits, they clash.
    const digits = Object.keys(intlOptions).filter((name) => /Digits|Increment/.test(name));
    for (const name of digits) delete intlOptions[name as 'style'];
    const printer = engine.printer(locales, intlOptions);
    const listed = digits
      .filter((name) => options[name] !== undefined)
      .map((name) => `${name}=${options[name]}`)
      .join(' ');
    context.onError(
      new MessageFunctionError('bad-option', `The options ${listed} contradict each other`, {
        cause,
      }),
    );
    return { intlOptions, printer };
  }
}

/** @param category Replaces the way from a value to its category, for a notation of its own. */
export function prepareSelector(
  engine: Engine,
  options: NumberOptions,
  context: FunctionContext,
  style?: Intl.NumberFormatOptions,
  category?: (
    value: Decimal,
    plurals: PluralSelector,
    intlOptions: Intl.NumberFormatOptions,
  ) => string,
): PreparedSelector {
  const { printer, intlOptions } = prepareNumber(engine, options, context, style);
  const displayed = plainDigits(engine, intlOptions);
  const isPercent = style?.style === 'percent';
  const showsIntegersAsTheyAre =
    !isPercent &&
    !category &&
    !Object.keys(options).some((name) => /minimumF|Significant|Increment|Priority/.test(name));
  const { locales } = context;
  const { select: mode } = options;
  let plurals: PluralSelector | undefined;
  let lastKeys: ReadonlySet<string> | undefined;
  let hasNumberKeys = false;

  /** A percentage matches as displayed; any other number by its value, as `=1` does in MF1. */
  function exactKey(value: Decimal): string {
    if (isPercent) return displayed(value).replace(/\.0+$|(\..*[1-9])0+$/, '$1');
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
    const keyword = category
      ? category(value, plurals, intlOptions)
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
