import type { Decimal } from '@mf2kit/runtime';
import { createEngine, type Engine, type NumberPrinter } from '../numbers/engine.js';
import { numberLocale, pluralLocale } from './locales.js';
import { polyfills } from './polyfills.js';

const byDataName = /* @__PURE__ */ createEngine((name) => polyfills[name]);

const ENGLISH_SIGNS: Record<string, string> = {
  minusSign: '-',
  plusSign: '+',
  decimal: '.',
  infinity: '∞',
};

/**
 * Rounding and selection read a number's digits from its ungrouped English form. Any locale's data
 * can give those, so an app that has no English need not load it.
 */
function ungroupedEnglish(locale: string, options: Intl.NumberFormatOptions): NumberPrinter {
  const printer = printerIn(locale, { ...options, numberingSystem: 'latn' });
  const formatToParts: NumberPrinter['formatToParts'] = (value) => {
    const parts = printer.formatToParts(value).flatMap(({ type, value: text }) => {
      const english = type === 'integer' || type === 'fraction' ? text : ENGLISH_SIGNS[type];
      return english ? { type, value: english } : [];
    });
    return options.style === 'percent' ? [...parts, { type: 'percentSign', value: '%' }] : parts;
  };
  return {
    formatToParts,
    format: (value) => formatToParts(value).reduce((text, part) => text + part.value, ''),
  };
}

/** The polyfill shows a string's trailing zeros, which in a message only the options may ask for. */
function withoutTrailingZeros(value: Decimal): Decimal {
  if (typeof value !== 'string') return value;
  const [mantissa, exponent = 0] = value.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa!.split('.');
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const kept = digits.slice(0, end);
  return /\d/.test(kept) ? `${kept}e${Number(exponent) + whole!.length - end}` : Number(value);
}

function printerIn(locale: string, options: Intl.NumberFormatOptions): NumberPrinter {
  const printer = byDataName.printer([locale], { ...options, localeMatcher: 'lookup' });
  return {
    ...printer,
    format: (value) => printer.format(withoutTrailingZeros(value)),
    formatToParts: (value) => printer.formatToParts(withoutTrailingZeros(value)),
  };
}

export const polyfillEngine: Engine = {
  printer(locales, options) {
    const { availableLocales } = polyfills.NumberFormat;
    const [standIn] = availableLocales;
    const isUngroupedEnglish =
      `${locales}` === 'en' &&
      options.useGrouping === false &&
      !options.notation &&
      (options.style ?? 'percent') === 'percent';
    return isUngroupedEnglish && standIn && !availableLocales.has('en')
      ? ungroupedEnglish(standIn, options)
      : printerIn(numberLocale(locales), options);
  },
  plurals: (locales, type) => byDataName.plurals([pluralLocale(locales)], type),
};
