import { rangeInFile, type CatalogEntry } from '@mf2kit/project/formats';
import { parentLocales } from '@mf2kit/runtime';
import { fallbackChain } from '@mf2kit/runtime/internal';
import type { Outline } from '../analysis/outline.js';
import type { Diagnostic } from '../diagnostic.js';
import type { MessageChecker, MessageDiagnostic } from '../message-checker.js';
import { rules } from '../rules/index.js';
import { fileDiagnostics, placeIn } from './file-diagnostics.js';
import {
  indexFiles,
  indexTranslations,
  isBlankTranslation,
  type CatalogFiles,
  type LocaleFile,
  type LocaleIndex,
  type TranslationIndex,
} from './locale-index.js';

export interface Coverage {
  locale: string;
  /** How many of the source locale's messages it has, or inherits from a parent such as `pt`. */
  translated: number;
  total: number;
}

export interface CatalogSettings {
  /** Canonical. */
  sourceLocale: string;
  emptyTranslations?: string;
}

const ONCE_PER_LOCALE = /* @__PURE__ */ new Set(
  /* @__PURE__ */ rules.flatMap(({ name, isOncePerLocale }) => (isOncePerLocale ? name : [])),
);

/** Checks the files of one version of a catalogue, and compares each locale with the source locale. */
export class CatalogChecker {
  /** The source locale and its parents, if the catalogue has them. */
  readonly sourceLocales: readonly string[];
  readonly source: LocaleIndex;
  readonly catalog: CatalogFiles;
  readonly #checker: MessageChecker;
  readonly #emptyIsMissing: boolean;
  readonly #outlines = new Map<string, Outline | undefined>();
  readonly #reportedOnce = new Set<string>();
  #translations?: LocaleIndex[];

  constructor(catalog: CatalogFiles, settings: CatalogSettings, checker: MessageChecker) {
    const { sourceLocale, emptyTranslations } = settings;
    this.catalog = catalog;
    this.#checker = checker;
    this.#emptyIsMissing = emptyTranslations === 'missing';
    this.sourceLocales = fallbackChain(sourceLocale, catalog.locales, sourceLocale);
    const files = this.sourceLocales.flatMap((locale) => catalog.filesOf(locale));
    this.source = indexFiles(sourceLocale, files);
  }

  /** Adds the diagnostics of a file and of its messages. */
  checkFile(file: LocaleFile, diagnostics: Diagnostic[]): void {
    for (const each of fileDiagnostics(file, this.#checker.severities)) diagnostics.push(each);
    const isSource = this.sourceLocales.includes(file.locale);
    for (const entry of file.entries) {
      // The rule empty-translation says all there is to say about it.
      if (!isSource && isBlankTranslation(entry, this.source)) continue;
      const original = isSource ? undefined : this.#outlineOf(entry.id);
      const isOriginal = isSource && this.source.messages.get(entry.id)?.entry === entry;
      const checked = this.#checker.check(entry.source, file.locale, original, isOriginal);
      if (isOriginal) this.#outlines.set(entry.id, checked.outline);
      for (const found of checked.diagnostics) {
        if (isSource && this.#isUsedByTranslation(found, entry)) continue;
        if (this.#isRepeat(found, file.locale)) continue;
        const { start, end } = rangeInFile(file.text, entry, found.start, found.end);
        diagnostics.push(placeIn(file, found, entry.id, file.locate(start, end)));
      }
    }
  }

  /** Adds the diagnostics about missing, empty and extra messages, and counts the translated ones. */
  checkIds(locale: string, diagnostics: Diagnostic[]): Coverage {
    const { source } = this;
    const total = source.messages.size;
    if (this.sourceLocales.includes(locale)) return { locale, translated: total, total };
    const own = this.#indexOf(locale);
    if (this.sourceLocales.length === 0) {
      return { locale, translated: own.messages.size, total: own.messages.size };
    }
    const parents = parentLocales(locale, this.catalog.locales).map((parent): TranslationIndex =>
      this.sourceLocales.includes(parent)
        ? { ...source, blanks: new Map() }
        : this.#indexOf(parent),
    );
    for (const { name: rule, checkIds } of rules) {
      const severity = this.#checker.severities.get(rule);
      if (!severity) continue;
      checkIds?.({ source, own, parents }, ({ at: { file, entry }, message, suggestion }) => {
        const position = file.locate(entry.key.start, entry.key.end);
        // A missing message is shown in the source locale's file, but belongs to this locale.
        diagnostics.push({
          ...placeIn(file, { rule, severity, message, suggestion }, entry.id, position),
          locale,
        });
      });
    }
    let translated = 0;
    for (const id of source.messages.keys()) {
      const owner = own.messages.has(id) ? own : parents.find(({ messages }) => messages.has(id));
      if (owner && !owner.blanks.has(id)) translated++;
    }
    return { locale, translated, total };
  }

  #indexOf(locale: string): TranslationIndex {
    const files = this.catalog.filesOf(locale);
    return indexTranslations(locale, files, this.source, this.#emptyIsMissing);
  }

  #outlineOf(id: string): Outline | undefined {
    const known = this.#outlines.get(id);
    const at = known || this.#outlines.has(id) ? undefined : this.source.messages.get(id);
    if (!at) return known;
    const outline = this.#checker.outline(at.entry.source, at.file.locale);
    this.#outlines.set(id, outline);
    return outline;
  }

  #isRepeat({ rule }: MessageDiagnostic, locale: string): boolean {
    if (!ONCE_PER_LOCALE.has(rule)) return false;
    const key = `${rule} ${locale}`;
    if (this.#reportedOnce.has(key)) return true;
    this.#reportedOnce.add(key);
    return false;
  }

  /** English may declare `$gender` only so that other languages can select on it. */
  #isUsedByTranslation({ unusedInput: name }: MessageDiagnostic, { id }: CatalogEntry): boolean {
    if (name === undefined) return false;
    this.#translations ??= this.catalog.locales
      .filter((locale) => !this.sourceLocales.includes(locale))
      .map((locale) => this.#indexOf(locale));
    return this.#translations.some(({ locale, messages }) => {
      const source = messages.get(id)?.entry.source;
      if (!source?.includes(name)) return false;
      const { diagnostics, outline } = this.#checker.check(source, locale, undefined, true);
      return (
        outline?.variables.has(name) && !diagnostics.some(({ unusedInput }) => unusedInput === name)
      );
    });
  }
}
