import type { Formatter } from '../call.js';
import { number, readLiteral, type Decimal, type NumberSettings } from './number.js';

/** `:offset`. */
export const offset: Formatter = (scope, settings: NumberSettings & { step: number }) =>
  number(scope, settings, (value) => add(value, settings.step));

/** Adds in decimal, so that 1.1 - 1 is 0.1 and no digit of a long number is lost. */
function add(value: Decimal, step: number): Decimal {
  if (typeof value === 'bigint') return value + BigInt(step);
  const sum = (value as number) + step;
  if (Number.isSafeInteger(value) && Number.isSafeInteger(sum)) return sum;
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)\.?(\d+)?e?(.+)?/i.exec(`${value}`) ?? [];
  if (!whole) return value;
  const scale = fraction.length - Number(exponent);
  const shift = (places: number): bigint => 10n ** BigInt(Math.max(places, 0));
  const units = BigInt(whole + fraction) * shift(-scale) + BigInt(step) * shift(scale);
  return readLiteral(scale > 0 ? `${units}e-${scale}` : `${units}`);
}
