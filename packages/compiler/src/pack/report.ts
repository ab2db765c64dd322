import { nfc } from '@mf2kit/model/internal';
import type { Compilation } from '../compilation.js';
import { Packs } from './packs.js';

/** A message that the optimised output formats through the full runtime. */
export interface UnpackedMessage {
  id: string;
  locale: string;
  /** A clause, such as "it calls :intl:name". */
  reason: string;
}

const packsByCompilation = new WeakMap<Compilation, Packs>();

/** Each module and the report ask about the same messages, which are packed once. */
export function packsOf(compilation: Compilation): Packs {
  let packs = packsByCompilation.get(compilation);
  if (!packs) {
    const replaced = compilation.plugins.flatMap(({ functions }) =>
      Object.keys(functions).map(nfc),
    );
    packsByCompilation.set(compilation, (packs = new Packs(new Set(replaced))));
  }
  return packs;
}

/** Those that need the full runtime, each in the first locale that shows it. */
export function unpackedMessages(compilation: Compilation): UnpackedMessage[] {
  const { translations } = compilation;
  const seen = new Set<object>();
  return translations.locales.flatMap((each) =>
    translations.of(each).flatMap(({ id, locale, model }) => {
      const packing = packsOf(compilation).single(model);
      if (!('reason' in packing) || seen.has(model)) return [];
      seen.add(model);
      return { id, locale, reason: packing.reason };
    }),
  );
}
