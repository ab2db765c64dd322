import type { Position } from '@mf2kit/model';
import { cutsOf, isPattern, matcherOf } from '../follow/id-pattern.js';
import type { Use } from '../follow/use.js';

/** The source locale's messages, which the code is compared with. */
export interface SourceMessages {
  ids(): string[];
  /** A message's MF2 text. */
  sourceOf(id: string): string | undefined;
  /** Where the id of one of the messages is written. */
  placeOf(id: string): Position & { file: string; locale: string };
  /** True if an id with no message is no fault of the code, as when its file is broken. */
  mayHave?(id: string): boolean;
}

/** Answers what the uses ask of a catalogue. */
export class CatalogIndex {
  #ids?: string[];
  #endings?: Set<string>;
  readonly #matches = new Map<string, string[]>();

  constructor(readonly messages: SourceMessages) {}

  /** Those of the source locale. */
  get ids(): string[] {
    return (this.#ids ??= this.messages.ids());
  }

  /** The source locale's ids that an id or a pattern stands for. */
  matching(id: string): string[] {
    if (!isPattern(id)) return this.messages.sourceOf(id) === undefined ? [] : [id];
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
}
