// A fast path for large catalogues. Its results equal those of the checker that it wraps.
import { Cache } from './analysis/cache.js';
import { EMPTY_OUTLINE, type Outline } from './analysis/outline.js';
import type { CheckedMessage, MessageChecker } from './message-checker.js';

/** Text and placeholders only, with no escape or quoted literal that could hide a brace. */
const SIMPLE_MESSAGE = /^(?![\s\p{Bidi_C}]*\.)[^{}\\\0]*(?:\{[^{}|\\\0]*\}[^{}\\\0]*)+$/u;
const PLACEHOLDER = /\{[^{}]*\}/g;
const MAX_LENGTH = 1000;

/**
 * Many messages differ only in their text, as "Hi {$name}" and "Bye {$name}" do. So the placeholders
 * are checked once by themselves, and a message needs its own check only if they have a diagnostic.
 */
export function withSharedResults(checker: MessageChecker): MessageChecker {
  const results = new Cache<CheckedMessage>();
  // Only the outlines of simple messages get an id. They have no plural, for which text would matter.
  const ids = new WeakMap<Outline, number>([[EMPTY_OUTLINE, 0]]);
  let count = 0;

  function sharedResult(
    source: string,
    locale: string,
    original?: Outline,
  ): CheckedMessage | undefined {
    const id = original ? ids.get(original) : '';
    if (id === undefined || source.length > MAX_LENGTH || !source.includes('{')) return undefined;
    if (!SIMPLE_MESSAGE.test(source)) return undefined;
    const placeholders = source.match(PLACEHOLDER)!.join('');
    const result = results.get(`${id} ${locale} ${placeholders}`, () => {
      const checked = checker.check(placeholders, locale, original, true);
      if (checked.outline && !ids.has(checked.outline)) ids.set(checked.outline, ++count);
      return checked;
    });
    return result.outline && result.diagnostics.length === 0 ? result : undefined;
  }

  return {
    ...checker,
    check: (source, locale, original, needsOutline) =>
      sharedResult(source, locale, original) ??
      checker.check(source, locale, original, needsOutline),
  };
}
