import type { Decimal } from '@mf2kit/runtime/types';
import { plainDigits, type Engine } from './engine.js';
import type { PluralSelector } from './plural.js';

/** CLDR's rules for these languages make every compact number from a million up `many`. */
const MILLIONS_ARE_MANY = /^(ca|es|fr|it|lld|pt|scn|vec)\b/;

/**
 * The category of a number in compact notation, which `Intl.PluralRules` does not know in older
 * engines: that of the rounded number written out, as 1,200,000 for "1.2M".
 */
export function compactCategory(engine: Engine, locales: readonly string[], isOrdinal: boolean) {
  const writtenOut = plainDigits(engine, { maximumFractionDigits: 20 });
  return (value: Decimal, plurals: PluralSelector, options: Intl.NumberFormatOptions): string => {
    let digits = '';
    for (const { type, value: text } of engine
      .printer(locales, { ...options, numberingSystem: 'latn' })
      .formatToParts(value)) {
      digits += type === 'decimal' ? '.' : type === 'integer' || type === 'fraction' ? text : '';
    }
    // Some languages write a thousand with no digit: "mille".
    digits ||= '1';
    const exponent = Math.round(Math.log10(Math.abs(Number(value) / Number(digits))));
    if (!(exponent > 1 && exponent < 309)) return plurals(digits);
    if (exponent > 5 && !isOrdinal && MILLIONS_ARE_MANY.test(locales[0]!)) return 'many';
    return plurals(writtenOut(`${digits}e${exponent}`));
  };
}
