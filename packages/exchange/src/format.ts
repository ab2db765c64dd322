// What export and import need of each file format.
import type { MessageError } from '@mf2kit/model';
import type { Functions } from '@mf2kit/runtime';
import type { Setting } from './message/compare.js';
import type { Incoming, Place } from './message/incoming.js';
import type { Outgoing } from './message/outgoing.js';
import type { Table } from './message/table.js';
import type { Stamp } from './stamp.js';

export type ExchangeFormat = 'icu' | 'xliff12' | 'xliff20' | 'po';

/** Collects the file of one locale. */
export interface FileWriter {
  /** @param onStandIn Hears of each part that the format cannot say, though it will come back. */
  add(message: Outgoing, onStandIn: (what: string) => void): void;
  finish(): Uint8Array;
}

export interface Writer {
  extension: string;
  /** Its files hold no source text, so the source locale gets a file of its own. */
  isMonolingual?: boolean;
  open(sourceLocale: string, locale: string): FileWriter;
}

export interface RebuildOptions extends Setting {
  /** The catalogue's translation, if it has one that works. */
  home: Table | undefined;
  takesUnreviewed: boolean;
}

export interface ReturnedMessage extends Place {
  id: string;
  readonly stamp: Stamp | undefined;
  /** Whether the file has any text for it. */
  isTranslated: boolean;
  /** Throws if the message is past a limit. */
  rebuild(options: RebuildOptions): Incoming;
}

/** The messages that a file has for one locale. */
export interface ReturnedPart {
  /** As the file spells them, if it names them. */
  locale?: string;
  sourceLocale?: string;
  messages: ReturnedMessage[];
}

export interface ReadContext {
  file: string;
  functions: Functions;
  hasId(id: string): boolean;
  /** For what spoils one entry. What spoils the whole file is thrown. */
  report(error: MessageError, place: Place): void;
  fail(reason: string, place: Place, suggestion?: string): never;
}

export type Reader = (text: string, context: ReadContext) => ReturnedPart[];
