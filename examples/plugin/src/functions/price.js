import { currency } from '@mf2kit/functions-intl';
import { extendFunction, types } from '@mf2kit/runtime';

/** A wrapped built-in: `:currency` with the shop's defaults, and `per` for "€5/kg". */
export const price = extendFunction(currency, {
  defaults: { currency: 'EUR', trailingZeroDisplay: 'stripIfInteger' },
  options: { per: types.string },
  format: (text, { per }) => (per ? `${text}/${per}` : text),
});
