import type { Decimal } from '@mf2kit/runtime';
import type { NumberPrinter } from './engine.js';
import type { PluralSelector } from './plural.js';

/**
 * The category of a number in compact notation, which `Intl.PluralRules` does not know in older
 * engines: that of the rounded number written out, as 1,200,000 for "1.2M".
 * @param printer Prints it in ASCII digits.
 */
export function compactCategory(
  value: Decimal,
  plurals: PluralSelector,
  printer: NumberPrinter,
  select: unknown,
): string {
  if (value === Infinity || value === -Infinity) return 'other';
  let whole = '';
  let fraction = '';
  for (const part of printer.formatToParts(value)) {
    if (part.type === 'integer') whole += part.value;
    if (part.type === 'fraction') fraction += part.value;
  }
  // Some languages write a thousand with no digit: "mille".
  whole ||= '1';
  const ratio = Math.abs(Number(value)) / Number(`${whole}.${fraction}`);
  const exponent = Number.isFinite(ratio) && ratio > 10 ? Math.round(Math.log10(ratio)) : 0;
  // CLDR's rules for these languages make every compact number from a million up `many`.
  if (
    exponent > 5 &&
    select !== 'ordinal' &&
    /^(ca|es|fr|it|lld|pt|scn|vec)\b/.test(printer.locale!)
  )
    return 'many';
  return plurals(
    `${whole}${fraction.slice(0, exponent).padEnd(exponent, '0')}.${fraction.slice(exponent)}`,
  );
}
