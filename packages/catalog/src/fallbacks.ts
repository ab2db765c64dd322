import { canonicalLocale, MessageError, showValue } from '@mf2kit/runtime';
import { fallbackChain, type Fallbacks } from '@mf2kit/runtime/internal';

/** Checks the option `fallbacks`, and makes its tags canonical. */
function canonicalFallbacks(given: unknown = {}): Fallbacks {
  const badShape = (what: string, value: unknown): MessageError =>
    new MessageError('bad-locale', `${what} cannot be ${showValue(value)}`, {
      suggestion: 'give a list for each locale, such as { "de-CH": ["de-DE"] }',
    });
  if (!given || typeof given !== 'object' || Array.isArray(given))
    throw badShape('The fallbacks', given);
  const fallbacks: Record<string, string[]> = {};
  for (const [written, list] of Object.entries(given)) {
    const locale = canonicalLocale(written);
    if (!Array.isArray(list)) throw badShape(`The fallbacks of ${locale}`, list);
    fallbacks[locale] = [...(fallbacks[locale] ?? []), ...list.map(canonicalLocale)];
  }
  return fallbacks;
}

/** A fallback that leads to no locale is a mistake, and would otherwise go unnoticed. */
export function readFallbacks(given: unknown, locales: readonly string[]): Fallbacks {
  const fallbacks = canonicalFallbacks(given);
  for (const [from, list] of Object.entries(fallbacks)) {
    const locale = list.find((each) => !fallbackChain(each, locales, each, fallbacks).length);
    if (locale) {
      throw new MessageError('bad-locale', `The fallback ${locale} of ${from} is not in locales`, {
        locale,
        suggestion: `add it, or name one of ${locales.join(', ')}`,
      });
    }
  }
  return fallbacks;
}
