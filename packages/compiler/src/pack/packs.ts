import type { Message } from '@mf2kit/model';
import type { Pack } from '@mf2kit/packed';
import { resolveLocales } from '@mf2kit/runtime/internal';
import { withoutAttributes, type Translation } from '../generate/message.js';
import { packMessage } from './pack-message.js';
import { Table, type Entry, type PackedMessage } from './table.js';
import { Unpackable } from './unpackable.js';

/** A message with a table of its own, or why it needs the full runtime. */
export type Packing = { message: PackedMessage; table: Entry[] } | { reason: string };

export const directionOf = (locale: string): Pack['dir'] =>
  resolveLocales(locale)[1] === 'rtl' ? 'rtl' : 'ltr';

/** Packs the messages of one catalogue. */
export class Packs {
  readonly #packings = new WeakMap<Message, Packing>();

  /** @param replaced The names of the functions that come from plugins. */
  constructor(readonly replaced: ReadonlySet<string>) {}

  single(model: Message): Packing {
    let packing = this.#packings.get(model);
    if (packing) return packing;
    try {
      const table = new Table();
      packing = { message: packMessage(model, table, this.replaced), table: table.entries };
    } catch (error) {
      if (!(error instanceof Unpackable)) throw error;
      packing = { reason: error.message };
    }
    this.#packings.set(model, packing);
    return packing;
  }

  /** One pack for each locale that the messages are formatted in. That of `first` comes first, even if empty. */
  of(first: string, translations: readonly Translation[]): Pack[] {
    const locales = new Set([first, ...translations.map(({ locale }) => locale)]);
    return [...locales].map((locale) => {
      const table = new Table();
      const messages = translations
        .filter((each) => each.locale === locale)
        .map(({ id, model }): [string, PackedMessage] => [
          id,
          'reason' in this.single(model)
            ? // The runtime's errors name the message, so each has an entry of its own.
              [table.add(['runtime', id, null, withoutAttributes(model)])]
            : packMessage(model, table, this.replaced),
        ]);
      return {
        version: 1,
        locale,
        dir: directionOf(locale),
        table: table.entries,
        messages: Object.fromEntries(messages),
      };
    });
  }
}
