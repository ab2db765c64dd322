// A fast path for large catalogues. Its results equal those of the checker that it wraps.
import { Cache } from './analysis/cache.js';
import { EMPTY_OUTLINE, type Outline } from './analysis/outline.js';
import type { CheckedMessage, MessageChecker } from './message-checker.js';
import { STARTS_WITH_WORD } from './rules/missing-plural-category.js';

/** Text and placeholders only, with no escape or quoted literal that could hide a brace. */
const SIMPLE_MESSAGE = /^(?![\s\p{Bidi_C}]*\.)[^{}\\\0]*(?:\{[^{}|\\\0]*\}[^{}\\\0]*)+$/u;
const PLACEHOLDER = /\{[^{}]*\}/g;
/** Declarations with no quoted literal, then `.match`. */
const MATCHER = /^\s*\.(?![^]*[|\\\0])[^]*\.match/;
const QUOTED_PATTERN = /\{\{((?:[^{}]|\{[^{}]*\})*)\}\}/g;
const PLACEHOLDER_OR_TEXT = /\{[^{}]*\}|[^{}]+/g;
const MAX_LENGTH = 1000;

/** Of a variant's text, the rules read only whether a word follows a placeholder. */
const withoutWords = (source: string): string =>
  source.replace(QUOTED_PATTERN, (_, pattern: string) => {
    const short = pattern.replace(PLACEHOLDER_OR_TEXT, (part) =>
      part.startsWith('{') ? part : STARTS_WITH_WORD.test(part) ? ' word' : '-',
    );
    return `{{${short}}}`;
  });

/**
 * Many messages differ only in their text, as "Hi {$name}" and "Bye {$name}" do. So they are checked
 * once without their words, and a message needs its own check only if that gives a diagnostic.
 */
export function withSharedResults(checker: MessageChecker): MessageChecker {
  const results = new Cache<CheckedMessage>();
  const ids = new WeakMap<Outline, number>([[EMPTY_OUTLINE, 0]]);
  const matchers = new WeakSet<Outline>();
  let count = 0;

  function sharedResult(
    source: string,
    locale: string,
    original?: Outline,
  ): CheckedMessage | undefined {
    const id = original ? ids.get(original) : '';
    if (id === undefined || source.length > MAX_LENGTH || !source.includes('{')) return undefined;
    const isMatcher = MATCHER.test(source);
    // Where the source message has a plural, the words of a simple translation matter.
    if (!isMatcher && (matchers.has(original!) || !SIMPLE_MESSAGE.test(source))) return undefined;
    const skeleton = isMatcher ? withoutWords(source) : source.match(PLACEHOLDER)!.join('');
    const result = results.get(`${id} ${locale} ${skeleton}`, () => {
      const checked = checker.check(skeleton, locale, original, true);
      if (checked.outline && !ids.has(checked.outline)) ids.set(checked.outline, ++count);
      if (isMatcher && checked.outline?.variables.size) matchers.add(checked.outline);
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
