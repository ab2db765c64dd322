import { memoize, MessageFunctionError, type Decimal, type FunctionContext } from '@mf2kit/runtime';
import { hostClass } from '../host.js';
import { number } from '../index.js';
import { CATEGORIES } from '../numbers/options.js';
import { pluralRanges } from './cldr-data.js';
import { prepareWithUnit } from './prepare-unit.js';

export interface NumberRangePrinter {
  format(start: Decimal, end: Decimal): string;
  formatToParts(start: Decimal, end: Decimal): Intl.NumberFormatPart[];
  category(start: Decimal, end: Decimal): string;
}

const numberFormat = /* @__PURE__ */ memoize(
  (locales: readonly string[], options: Intl.NumberFormatOptions) =>
    new (hostClass('NumberFormat'))([...locales, 'en'], options),
);

const allCategories = /* @__PURE__ */ new Set(CATEGORIES);

export function prepareNumberRange(
  options: Readonly<Record<string, unknown>>,
  context: FunctionContext,
): NumberRangePrinter {
  if (options.currency && options.unit)
    throw new MessageFunctionError('bad-option', 'A range takes a currency or a unit, not both');
  const style = options.currency ? 'currency' : options.unit ? 'unit' : undefined;
  const { intlOptions } = prepareWithUnit(options, context, style);
  const formatter = numberFormat(context.locales, intlOptions);
  const { locale, minimumFractionDigits, maximumFractionDigits } = formatter.resolvedOptions();
  const exceptions = pluralRanges[locale.split('-')[0]!];

  // Intl's selectRange ignores rounding modes and compact notation, so :number gives the category of each end.
  const digits = options.currency
    ? { ...options, minimumFractionDigits, maximumFractionDigits }
    : options;
  const quiet = { ...context, memo: new Map(), onError() {} };
  const categoryOf = (end: Decimal): string =>
    number(quiet, digits, end).selectKeys!(allCategories).find((key) => allCategories.has(key))!;

  // Intl writes a range from 5 to 5 as "~5", which is right only if rounding made them equal.
  const isSingle = (start: Decimal, end: Decimal): boolean => `${start}` === `${end}`;
  return {
    format: (start, end) =>
      isSingle(start, end)
        ? formatter.format(start as number)
        : formatter.formatRange(start as number, end as number),
    formatToParts: (start, end) =>
      isSingle(start, end)
        ? formatter.formatToParts(start as number).map((part) => ({ ...part, source: 'shared' }))
        : (formatter.formatRangeToParts(start as number, end as number) as Intl.NumberFormatPart[]),
    category(start, end) {
      const last = categoryOf(end);
      const isOneNumber = formatter.format(start as number) === formatter.format(end as number);
      return isOneNumber ? last : (exceptions?.[`${categoryOf(start)} ${last}`] ?? last);
    },
  };
}
