import { canonicalLocale } from '@mf2kit/runtime/internal';
import type { Outline } from '../analysis/outline.js';
import type { CatalogCheckOptions } from '../check-catalog.js';
import type { Diagnostic } from '../diagnostic.js';
import {
  createMessageChecker,
  type CheckedMessage,
  type MessageChecker,
} from '../message-checker.js';
import { CatalogChecker } from './catalog-checker.js';
import type { CatalogFiles, LocaleFile } from './locale-index.js';

export interface FileCheck {
  /** Those of the file, and those about the ids of its locale, which may stand in other files. */
  diagnostics: Diagnostic[];
  /** The source locale's text, if the file is a translation. */
  originalOf(id: string): string | undefined;
}

/** Keeps what the last pass used and drops the rest, so it never holds more than two passes. */
export class PassCache<Value> {
  readonly #entries = new Map<string, { value: Value; pass: number }>();
  #pass = 0;

  get(key: string, create: () => Value): Value {
    let entry = this.#entries.get(key);
    // A key that is a slice would keep the whole text of its version of the file alive.
    if (!entry) this.#entries.set(` ${key}`.slice(1), (entry = { value: create(), pass: 0 }));
    entry.pass = this.#pass;
    return entry.value;
  }

  endPass(): void {
    this.#entries.forEach(({ pass }, key) => pass === this.#pass || this.#entries.delete(key));
    this.#pass++;
  }
}

/** Checks one file again and again as it is edited. Only the messages that changed are looked at. */
export function createFileChecker(
  options: CatalogCheckOptions,
): (catalog: CatalogFiles, file: LocaleFile) => FileCheck {
  const sourceLocale = canonicalLocale(options.sourceLocale ?? 'en');
  const plain = createMessageChecker(options);
  const outlines = new PassCache<[Outline | undefined]>();
  const results = new PassCache<WeakMap<object, CheckedMessage>>();
  const noOriginal = {};

  return (catalog, file) => {
    const remembering: MessageChecker = {
      severities: plain.severities,
      outline: (source, locale) => outlines.get(source, () => [plain.outline(source, locale)])[0],
      check(source, locale, original, needsOutline) {
        if (locale !== file.locale) return plain.check(source, locale, original, needsOutline);
        const known = results.get(source, () => new WeakMap());
        const key = original ?? noOriginal;
        if (!known.has(key)) known.set(key, plain.check(source, locale, original));
        return known.get(key)!;
      },
    };
    const comparison = new CatalogChecker(catalog, { sourceLocale }, remembering);
    const diagnostics: Diagnostic[] = [];
    comparison.checkFile(file, diagnostics);
    comparison.checkIds(file.locale, diagnostics);
    outlines.endPass();
    results.endPass();
    const isSource = comparison.sourceLocales.includes(file.locale);
    return {
      diagnostics,
      originalOf: (id) => (isSource ? undefined : comparison.source.messages.get(id)?.entry.source),
    };
  };
}
