// Between the units of a file and the messages of a catalogue.
import { Chunks } from '../chunks.js';
import type { Incoming } from '../message/incoming.js';
import type { RebuildOptions, ReturnedMessage, Writer } from '../format.js';
import { readStamp, type Stamp } from '../stamp.js';
import { readComplete } from './complete.js';
import { fromUnits, hasTarget, type NamedUnit } from './from-units.js';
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
    if (read && (ids.length === 1 || hasId(read.id))) return read;
    first ??= read;
  }
  return first ?? { id: ids[0] ?? '', selectors: [], keys: [] };
}

class MessageOfUnits implements ReturnedMessage {
  readonly id: string;
  readonly #units: NamedUnit[];
  /** The first that is translated, or else the first. */
  #main: ReturnedUnit;
  isTranslated: boolean;

  constructor(first: NamedUnit) {
    this.id = first.id;
    this.#units = [first];
    this.#main = first.unit;
    this.isTranslated = hasTarget(first.unit);
  }

  add(named: NamedUnit): void {
    this.#units.push(named);
    if (this.isTranslated || !hasTarget(named.unit)) return;
    this.#main = named.unit;
    this.isTranslated = true;
  }

  get start(): number {
    return this.#main.start;
  }

  get end(): number {
    return this.#main.end;
  }

  get stamp(): Stamp | undefined {
    return readStamp(this.#main.notes);
  }

  rebuild(options: RebuildOptions): Incoming {
    const units = this.#units;
    return (
      readUntouched(units, options) ?? readComplete(units, options) ?? fromUnits(units, options)
    );
  }
}

/** Gathers each message's units, wherever in the file they are. */
export function messagesOfUnits(
  units: ReturnedUnit[],
  hasId: (id: string) => boolean,
): ReturnedMessage[] {
  const byId = new Map<string, MessageOfUnits>();
  for (const unit of units) {
    const { id, selectors, keys } = idOf(unit, hasId);
    const named = { id, selectors, keys, unit };
    const message = byId.get(id);
    if (message) message.add(named);
    else byId.set(id, new MessageOfUnits(named));
  }
  return [...byId.values()];
}
