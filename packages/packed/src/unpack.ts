import type { Formatters } from './call.js';
import type { Pack, PackedLocale } from './format.js';
import type { PackedFunction } from './message.js';
import { formatToParts } from './parts.js';
import { createTranslator } from './translator.js';

/** A catalogue reaches the executor through its messages, so only apps with packed ones carry it. */
const executor = { createTranslator, formatToParts };

/** A message of `unpack`, which tells a catalogue where it is from. */
export interface UnpackedFunction extends PackedFunction {
  readonly id: string;
  readonly pack: Pack;
  readonly formatters: Formatters;
  readonly executor: typeof executor;
}

/**
 * A packed locale's messages as functions by id, as the default export of a compiled module has them.
 * It throws if a pack is malformed or of a newer version.
 */
export function unpack(
  packed: PackedLocale,
  formatters: Formatters,
): Record<string, UnpackedFunction> {
  // Given `onError`, every call would have it too. So this first `t` is only a check.
  createTranslator(packed, formatters, { onError: refuse });
  const t = createTranslator(packed, formatters);
  const functions = new Map<string, UnpackedFunction>();
  for (const pack of [packed].flat()) {
    for (const id of Object.keys(pack.messages)) {
      const format: PackedFunction = (values, options) => t(id, values, options);
      if (!functions.has(id))
        functions.set(id, Object.assign(format, { id, pack, formatters, executor }));
    }
  }
  return Object.fromEntries(functions);
}

function refuse({ cause }: Error): never {
  const reason =
    'The packed locale is malformed or of a newer version; compile it with this version of mf2kit';
  throw Object.assign(new Error(reason, { cause }), { type: 'load-failed' });
}
