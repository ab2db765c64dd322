import {
  fallbackChain,
  parentLocales,
  rangeInFile,
  type CatalogEntry,
} from '@mf2kit/project/formats';
import type { Position } from '@mf2kit/model';
import type { Outline } from '../analysis/outline.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Fault, Inspector } from '../inspect.js';
import { rules } from '../rules/index.js';
import {
  indexFiles,
  type CatalogFiles,
  type LocaleFile,
  type LocaleIndex,
} from './locale-index.js';

export interface Coverage {
  locale: string;
  /** How many of the source locale's messages it has, or inherits from a parent such as `pt`. */
  translated: number;
  total: number;
}

type Subject = Pick<Diagnostic, 'rule' | 'severity' | 'message' | 'suggestion'>;

const FILE_START: Position = { start: 0, end: 0, line: 1, column: 1 };

/** One look at a catalogue, in which each locale is compared with the source locale. */
export class Comparison {
  /** The source locale and its parents, if the catalogue has them. */
  readonly sourceLocales: readonly string[];
  readonly source: LocaleIndex;
  readonly #catalog: CatalogFiles;
  readonly #inspector: Inspector;
  readonly #outlines = new Map<string, Outline | undefined>();
  #translations?: LocaleIndex[];

  constructor(catalog: CatalogFiles, sourceLocale: string, inspector: Inspector) {
    this.#catalog = catalog;
    this.#inspector = inspector;
    this.sourceLocales = fallbackChain(sourceLocale, catalog.locales, sourceLocale);
    const files = this.sourceLocales.flatMap((locale) => catalog.filesOf(locale));
    this.source = indexFiles(sourceLocale, files);
  }

  /** The faults of a file and of its messages. */
  checkFile(file: LocaleFile, diagnostics: Diagnostic[] = []): Diagnostic[] {
    const { severities, inspect } = this.#inspector;
    for (const error of file.errors) {
      const {
        type: rule,
        reason,
        suggestion,
        id,
        line,
        start = 0,
        end = start,
        column = 1,
      } = error;
      const severity = severities.get(rule);
      if (!severity) continue;
      const subject = { rule, severity, message: reason.replace(/[^.?!]$/, '$&.'), suggestion };
      diagnostics.push(place(subject, file, id, line ? { start, end, line, column } : FILE_START));
    }
    const isSource = this.sourceLocales.includes(file.locale);
    for (const entry of file.entries) {
      const original = isSource ? undefined : this.#outlineOf(entry.id);
      const isOriginal = isSource && this.source.messages.get(entry.id)?.entry === entry;
      const { faults, outline } = inspect(entry.source, file.locale, original, isOriginal);
      if (isOriginal) this.#outlines.set(entry.id, outline);
      for (const fault of faults) {
        if (isSource && this.#isForTranslations(fault, entry)) continue;
        const { start, end } = rangeInFile(file.text, entry, fault.start, fault.end);
        diagnostics.push(place(fault, file, entry.id, file.locate(start, end)));
      }
    }
    return diagnostics;
  }

  /** The messages that a locale has too few or too many. A missing one is shown in the source locale. */
  checkIds(locale: string, diagnostics: Diagnostic[] = []): Coverage {
    const { source } = this;
    const total = source.messages.size;
    if (this.sourceLocales.includes(locale)) return { locale, translated: total, total };
    const own = this.#indexOf(locale);
    if (this.sourceLocales.length === 0) {
      return { locale, translated: own.messages.size, total: own.messages.size };
    }
    const parents = parentLocales(locale, this.#catalog.locales).map((parent) =>
      this.sourceLocales.includes(parent) ? source : this.#indexOf(parent),
    );
    for (const { name: rule, checkIds } of rules) {
      const severity = this.#inspector.severities.get(rule);
      if (!severity) continue;
      checkIds?.({ source, own, parents }, ({ at: { file, entry }, message, suggestion }) => {
        const position = file.locate(entry.key.start, entry.key.end);
        diagnostics.push({
          ...place({ rule, severity, message, suggestion }, file, entry.id, position),
          locale,
        });
      });
    }
    let translated = 0;
    for (const id of source.messages.keys()) {
      if (own.messages.has(id) || parents.some(({ messages }) => messages.has(id))) translated++;
    }
    return { locale, translated, total };
  }

  #indexOf(locale: string): LocaleIndex {
    return indexFiles(locale, this.#catalog.filesOf(locale));
  }

  #outlineOf(id: string): Outline | undefined {
    const known = this.#outlines.get(id);
    const at = known || this.#outlines.has(id) ? undefined : this.source.messages.get(id);
    if (!at) return known;
    const outline = this.#inspector.outline(at.entry.source, at.file.locale);
    this.#outlines.set(id, outline);
    return outline;
  }

  /** English may declare `$gender` only so that other languages can select on it. */
  #isForTranslations({ unlessUsed: name }: Fault, { id }: CatalogEntry): boolean {
    if (name === undefined) return false;
    this.#translations ??= this.#catalog.locales
      .filter((locale) => !this.sourceLocales.includes(locale))
      .map((locale) => this.#indexOf(locale));
    return this.#translations.some(({ locale, messages }) => {
      const source = messages.get(id)?.entry.source;
      if (!source?.includes(name)) return false;
      const { faults, outline } = this.#inspector.inspect(source, locale, undefined, true);
      return outline?.variables.has(name) && !faults.some(({ unlessUsed }) => unlessUsed === name);
    });
  }
}

function place(
  { rule, severity, message, suggestion }: Subject,
  { file, locale }: LocaleFile,
  id: string | undefined,
  position: Position,
): Diagnostic {
  const diagnostic: Diagnostic = { rule, severity, message, file, locale, ...position };
  if (suggestion) diagnostic.suggestion = suggestion;
  if (id !== undefined) diagnostic.id = id;
  return diagnostic;
}
