// One message as the string that the drop-in takes in `messages`.
import type { Message } from '@mf2kit/model';
import { withoutAttributes } from '../generate/message.js';
import type { Packs } from '../pack/packs.js';
import { withStylesAsMarkup } from './styles.js';

/** Version 1 of the stored format: this, then the JSON of `[message, table]`. */
const PACKED = '{mf2:1}';

/** Other text reads the same in MF1, so it is stored as it is. */
const MF1_SYNTAX = /[{}<]|'['>]/;

export interface PackedText {
  text: string;
  isPlain: boolean;
  /** Why it needs the full runtime, if it does. */
  reason?: string;
}

export function packText(id: string, given: Message, locale: string, packs: Packs): PackedText {
  const { model, restore } = withStylesAsMarkup(given, locale);
  const packing = packs.single(model);
  const stored = (...fields: unknown[]) => ({
    text: PACKED + JSON.stringify(fields),
    isPlain: false,
  });
  if ('reason' in packing)
    return { ...stored([0], [['runtime', id, null, withoutAttributes(given)]]), ...packing };
  const { message, table } = packing;
  if (typeof message !== 'string') return stored(message, table.map(restore));
  return MF1_SYNTAX.test(message) ? stored(message) : { text: message, isPlain: true };
}
