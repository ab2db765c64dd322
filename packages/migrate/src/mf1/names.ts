import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { nfc } from '@mf2kit/model/internal';
import { isValidName } from '@mf2kit/parser';
import type { Report } from '../conversion.js';
import { renamedTag, renamedValue, toWritable } from '../names.js';
import { takeName } from '../nodes.js';
import { allElements, spanOf } from './parse.js';

/**
 * Finds the arguments and tags that need another name, and reports each.
 * @param mustBeWritable The message will be printed. A data model that is only run may keep `0`.
 */
export function chooseNames(
  elements: MessageFormatElement[],
  mustBeWritable: boolean,
  report: Report,
): { renames: Map<string, string>; taken: Set<string> } {
  const firstUses = new Map<string, MessageFormatElement>();
  for (const element of allElements(elements)) {
    if (
      element.type !== TYPE.literal &&
      element.type !== TYPE.pound &&
      !firstUses.has(element.value)
    )
      firstUses.set(element.value, element);
  }
  const taken = new Set<string>();
  // Two names that are equal in Unicode NFC are one name in MF2.
  const needRenaming = [...firstUses].filter(([name]) => {
    if ((mustBeWritable && !isValidName(name)) || taken.has(nfc(name))) return true;
    taken.add(nfc(name));
    return false;
  });
  const renames = new Map<string, string>();
  for (const [name, element] of needRenaming) {
    const renamed = takeName(taken, toWritable(nfc(name)));
    renames.set(name, renamed);
    const message =
      element.type === TYPE.tag ? renamedTag(name, renamed) : renamedValue(`{${name}}`, renamed);
    report('renamed', spanOf(element), message);
  }
  return { renames, taken };
}
