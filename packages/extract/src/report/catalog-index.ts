import type { ProjectCatalog } from '@mf2kit/project/internal';
import { cutsOf, isPattern, matcherOf } from '../follow/id-pattern.js';
import type { Use } from '../follow/use.js';

/** Answers what the uses ask of a catalogue. */
export class CatalogIndex {
  #ids?: string[];
  #endings?: Set<string>;
  readonly #matches = new Map<string, string[]>();

  constructor(readonly catalog: ProjectCatalog) {}

  /** Those of the source locale. */
  get ids(): string[] {
    return (this.#ids ??= idsOf(this.catalog, this.catalog.sourceLocales));
  }

  /** The source locale's ids that an id or a pattern stands for. */
  matching(id: string): string[] {
    if (!isPattern(id)) return this.catalog.sourceOf(id) ? [id] : [];
    if (!this.#matches.has(id)) this.#matches.set(id, this.ids.filter(matcherOf(id)));
    return this.#matches.get(id)!;
  }

  /** Whether the source locale has a message that a use may name. */
  serves({ ids, hasUnknownScope }: Use): boolean {
    if (ids.some((id) => this.matching(id).length > 0)) return true;
    if (!hasUnknownScope) return false;
    this.#endings ??= new Set(this.ids.flatMap((id) => [...cutsOf(id)].map(([, rest]) => rest)));
    return ids.some((id) => isPattern(id) || this.#endings!.has(id));
  }

  /** Whether any locale has the id, even with no message or with one that could not be read. */
  isInAnyFile(id: string): boolean {
    const { catalog } = this;
    const sourceFiles = catalog.sourceLocales.flatMap((locale) => catalog.filesOf(locale));
    return (
      catalog.locales.some((locale) => catalog.fileWith(locale, id)) ||
      sourceFiles.some(({ errors }) => errors.some((error) => error.id === id))
    );
  }

  /** False if a fault in a file of the source locale may hide messages. */
  get isWhole(): boolean {
    const { catalog } = this;
    return catalog.sourceLocales.every((locale) =>
      catalog.filesOf(locale).every(({ errors }) => errors.every(({ id }) => id !== undefined)),
    );
  }
}

export const idsOf = (catalog: ProjectCatalog, locales: readonly string[]): string[] => [
  ...new Set(locales.flatMap((locale) => [...catalog.messagesOf(locale).keys()])),
];
