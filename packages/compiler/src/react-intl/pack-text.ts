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
  /** Whether its MF1 was plain text too, which an inline `defaultMessage` shows by itself. */
  isPlain: boolean;
  /** Why it needs the full runtime, if it does. */
  reason?: string;
}

/** MF1 needs no value for a choice in a branch that is not taken. In MF2 that choice is made in every branch. */
function withoutIdleChoices(message: readonly unknown[]): readonly unknown[] {
  if (!Array.isArray(message[0])) return message;
  const branches = (message.slice(2) as unknown[][]).map(withoutIdleChoices);
  const isIdle = new Set(branches.map((branch) => JSON.stringify(branch))).size === 1;
  return isIdle ? branches[0]! : [message[0], message[1], ...branches];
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
  if (typeof message !== 'string') return stored(withoutIdleChoices(message), table.map(restore));
  if (MF1_SYNTAX.test(message)) return stored(message);
  // A declaration is what is left of a choice that made no difference.
  return { text: message, isPlain: !model.declarations.length };
}
