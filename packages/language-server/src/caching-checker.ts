import {
  createMessageChecker,
  type CheckedMessage,
  type CheckOptions,
  type MessageChecker,
  type Outline,
} from '@mf2kit/check/internal';

/** Keeps what the last pass used and drops the rest, so it never holds more than two passes. */
export class PassCache<Value> {
  readonly #entries = new Map<string, { value: Value; pass: number }>();
  #pass = 0;

  get(key: string, create: () => Value): Value {
    let entry = this.#entries.get(key);
    // The key is copied, since a slice of a file's text would keep all of that text in memory.
    if (!entry) this.#entries.set(` ${key}`.slice(1), (entry = { value: create(), pass: 0 }));
    entry.pass = this.#pass;
    return entry.value;
  }

  endPass(): void {
    this.#entries.forEach(({ pass }, key) => pass === this.#pass || this.#entries.delete(key));
    this.#pass++;
  }
}

export interface CachingChecker extends MessageChecker {
  /** Forgets the messages that were not checked since the last call. */
  endPass(): void;
}

/** A checker for a file of one locale that is being edited. It checks only the changed messages. */
export function createCachingChecker(options: CheckOptions, fileLocale: string): CachingChecker {
  const plain = createMessageChecker(options);
  const outlines = new PassCache<Outline | undefined>();
  const results = new PassCache<WeakMap<object, CheckedMessage>>();
  const noOriginal = {};
  return {
    severities: plain.severities,
    outline: (source, locale) => outlines.get(source, () => plain.outline(source, locale)),
    check(source, locale, original, needsOutline) {
      if (locale !== fileLocale) return plain.check(source, locale, original, needsOutline);
      const byOriginal = results.get(source, () => new WeakMap());
      const key = original ?? noOriginal;
      if (!byOriginal.has(key)) byOriginal.set(key, plain.check(source, locale, original));
      return byOriginal.get(key)!;
    },
    endPass() {
      outlines.endPass();
      results.endPass();
    },
  };
}
