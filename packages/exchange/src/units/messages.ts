// Between the units of a file and the messages of a catalogue.
import { Chunks } from '../chunks.js';
import type { ReturnedMessage, Writer } from '../format.js';
import { readStamp } from '../stamp.js';
import { fromUnits, hasTarget, type NamedUnit } from './from-units.js';
import { readSingle } from './single.js';
import { toUnits } from './to-units.js';
import { readUnitId, type UnitId } from './unit-id.js';
import type { ReturnedUnit, Unit } from './unit.js';
import { readUntouched } from './untouched.js';

export interface UnitSyntax {
  extension: string;
  head(sourceLocale: string, locale: string): string;
  unit(unit: Unit): string;
  /** What a file with no unit must have in its place. */
  none?: string;
  foot: string;
}

export const unitWriter = ({ extension, head, unit, none = '', foot }: UnitSyntax): Writer => ({
  extension,
  open(sourceLocale, locale) {
    const text = new Chunks(head(sourceLocale, locale));
    let isEmpty = true;
    return {
      add(message) {
        for (const each of toUnits(message)) {
          text.add(unit(each));
          isEmpty = false;
        }
      },
      finish: () => text.finish((isEmpty ? none : '') + foot),
    };
  },
});

function idOf({ ids }: ReturnedUnit, hasId: (id: string) => boolean): UnitId {
  let first: UnitId | undefined;
  for (const text of ids) {
    const read = readUnitId(text);
    if (read && hasId(read.id)) return read;
    first ??= read;
  }
  return first ?? { id: ids[0] ?? '', selectors: [], keys: [] };
}

/** Gathers each message's units, wherever in the file they are. */
export function messagesOfUnits(
  units: ReturnedUnit[],
  hasId: (id: string) => boolean,
): ReturnedMessage[] {
  const byId = new Map<string, NamedUnit[]>();
  for (const unit of units) {
    const { id, selectors, keys } = idOf(unit, hasId);
    const named = { id, selectors, keys, unit };
    if (byId.has(id)) byId.get(id)!.push(named);
    else byId.set(id, [named]);
  }
  return Array.from(byId, ([id, named]): ReturnedMessage => {
    const translated = named.find(({ unit }) => hasTarget(unit));
    const { start, end, notes } = (translated ?? named[0]!).unit;
    return {
      id,
      start,
      end,
      stamp: readStamp(notes),
      isTranslated: !!translated,
      rebuild: (options) =>
        readUntouched(named, options) ?? readSingle(named, options) ?? fromUnits(named, options),
    };
  });
}
