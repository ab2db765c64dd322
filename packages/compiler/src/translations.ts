import type { Diagnostic } from '@mf2kit/check';
import { parseValidMessage } from '@mf2kit/parser';
import type { ProjectCatalog } from '@mf2kit/project/internal';
import { isMessageError } from '@mf2kit/model';
import { sharesWriting } from '@mf2kit/runtime/internal';
import type { Translation } from './generate/message.js';

export interface SourcedTranslation extends Translation {
  source: string;
}

/** The valid messages of a catalogue, with each locale's fallback settled. */
export class Translations {
  readonly #own = new Map<string, Map<string, SourcedTranslation>>();
  /** The source locale first, then the others in order. */
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  readonly #chains: ReadonlyMap<string, readonly string[]>;

  /** @param broken The errors of the messages to leave out. */
  constructor(catalog: ProjectCatalog, broken: readonly Diagnostic[] = []) {
    const { sourceLocale } = catalog;
    const brokenKeys = new Set(broken.map(({ locale, id }) => `${locale} ${id}`));
    for (const locale of catalog.locales) {
      const own = new Map<string, SourcedTranslation>();
      this.#own.set(locale, own);
      for (const [id, { entry }] of catalog.messagesOf(locale)) {
        if (brokenKeys.size && brokenKeys.has(`${locale} ${id}`)) continue;
        const { source } = entry;
        try {
          own.set(id, { id, locale, source, model: parseValidMessage(source) });
        } catch (error) {
          // Only a rule that was turned down lets an invalid message get here. It falls back.
          if (!isMessageError(error)) throw error;
        }
      }
    }
    this.locales = [...new Set([sourceLocale, ...[...this.#own.keys()].sort()])];
    this.sourceLocale = sourceLocale;
    this.#chains = new Map(this.locales.map((locale) => [locale, catalog.chainOf(locale)]));
  }

  /** What a locale shows for each id, in the order of the source locale. */
  of(locale: string): SourcedTranslation[] {
    const settled = new Map<string, SourcedTranslation>();
    for (const each of this.#chains.get(locale)!.toReversed()) {
      // en-GB shows its own dates in a message from en. A message from another language keeps its rules.
      const isInherited = each !== locale && sharesWriting(each, locale);
      for (const [id, translation] of this.#own.get(each) ?? []) {
        settled.set(id, isInherited ? { ...translation, locale } : translation);
      }
    }
    return [...settled.values()];
  }

  /** A message as each locale that has it writes it, the source locale first. */
  versionsOf(id: string): SourcedTranslation[] {
    return this.locales.flatMap((locale) => this.#own.get(locale)?.get(id) ?? []);
  }
}
