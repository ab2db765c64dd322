import type { NoteOptions } from '../conversion.js';

/** An app's named styles, as `Intl` options: what FormatJS and next-intl take as `formats`. */
export interface MF1Formats {
  number?: Record<string, Intl.NumberFormatOptions>;
  date?: Record<string, Intl.DateTimeFormatOptions>;
  time?: Record<string, Intl.DateTimeFormatOptions>;
  /** Styles of both `date` and `time`. */
  dateTime?: Record<string, Intl.DateTimeFormatOptions>;
}

export interface MF1Options extends NoteOptions {
  /** The library whose reading of MF1 to follow. By default, `formatjs`. */
  dialect?: 'formatjs' | 'icu' | 'lingui';
  /** Write `{$name}` without `:string`. A number or a date is then formatted for the locale. */
  bareValues?: boolean;
  formats?: MF1Formats;
  /** Tags are plain text, as with the FormatJS option of this name. */
  ignoreTag?: boolean;
  /** If given, the result may have fewer variants, and is right only for this locale. */
  locale?: string;
}

/** The options, and what a catalogue's file adds to them. */
export interface ReadOptions extends MF1Options {
  /** The message is in the source locale, so it keeps every argument. */
  isSource?: boolean;
  /** The format of a plain `{name}`, where the file gives it outside the message, as ARB does. */
  argumentStyles?: ReadonlyMap<string, { type: 'number' | 'date'; style: string }>;
}

export const ownValue = <Value>(
  record: Record<string, Value> | undefined,
  name: string,
): Value | undefined => (record && Object.hasOwn(record, name) ? record[name] : undefined);
