import { MessageFunctionError } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import type { DateOperand } from '@mf2kit/functions-intl';
import { Temporal } from 'temporal-polyfill';
import { dateTimeFormat } from './host.js';

type Fields = Intl.DateTimeFormatOptions;

/** The Temporal types that lack some fields of a date with a time. */
export type PartialKind = 'PlainDate' | 'PlainTime' | 'PlainYearMonth' | 'PlainMonthDay';

/** The runtime's date, with the extra fields that Temporal's values and strings have. */
export interface TemporalDate extends DateOperand {
  readonly kind?: PartialKind;
}

/** Longer than any date with a zone and a calendar. */
const MAX_LENGTH = 200;
const CALENDAR = /\[!?u-ca=([^\]]*)\]/;
const ZONE = /\[(!?)[^=\]]+\]/;
const OFFSET = /[Tt ][\d:.,]+[Zz+-]/;

/** The name of a Temporal value's class. Every copy and polyfill tags its values alike. */
export function temporalClassOf(value: unknown): string | undefined {
  const tag = typeof value === 'object' && Object(value)[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? tag.slice(9) : undefined;
}

/** Reads all that the `Intl` functions do, RFC 9557 strings, and Temporal's dates and times. */
export function readDate(value: unknown): TemporalDate | undefined {
  const className = temporalClassOf(value);
  try {
    if (!className && typeof value !== 'string') return types.datetime.read(value);
    const date = className
      ? fromObject(value as object, className)
      : (types.datetime.read(value) ?? fromText(value as string));
    // Date's own text is in the host's zone, where it may be another day.
    return date && Object.assign(date, { toString: () => `${value}` });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function fromObject(value: object, className: string): TemporalDate | undefined {
  if (className === 'Instant' || className === 'ZonedDateTime') {
    const { epochMilliseconds, timeZoneId = 'UTC', calendarId } = value as Temporal.ZonedDateTime;
    return create(epochMilliseconds, timeZoneId, calendarId);
  }
  // The fields of a plain value are those of its calendar; only its string has the ISO ones.
  return className.startsWith('Plain')
    ? fromText(value.toString(), className === 'PlainDateTime' ? undefined : className)
    : undefined;
}

/** The calendar is taken off first, so that the small, ISO-only build of the polyfill is enough. */
function fromText(text: string, knownKind?: string): TemporalDate | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const calendar = CALENDAR.exec(text)?.[1]!.toLowerCase();
  const iso = text.replace(CALENDAR, '');
  const zone = ZONE.exec(iso);
  const shape = shapeOf(iso);

  if (!shape && zone) {
    // RFC 9557: an offset that its zone contradicts is an error only if the zone is marked critical.
    const zoned = Temporal.ZonedDateTime.from(iso, { offset: zone[1] ? 'reject' : 'use' });
    return create(zoned.epochMilliseconds, zoned.timeZoneId, calendar);
  }
  if (!shape && OFFSET.test(iso)) {
    const zoned = Temporal.Instant.from(iso).toZonedDateTimeISO(iso);
    return create(zoned.epochMilliseconds, zoned.timeZoneId, calendar);
  }
  // In other calendars these two have no short form, so there is no telling which day is meant.
  if (shape && shape !== 'PlainTime' && calendar && calendar !== 'iso8601') return undefined;
  return create(readingOf(iso, shape), null, calendar, (knownKind as PartialKind) ?? shape);
}

function shapeOf(iso: string): PartialKind | undefined {
  if (/^T?\d\d:[\d:.,]+$/i.test(iso)) return 'PlainTime';
  if (/^(\d{4}|[+-]\d{6})-\d\d$/.test(iso)) return 'PlainYearMonth';
  return /^(--)?\d\d-\d\d$/.test(iso) ? 'PlainMonthDay' : undefined;
}

/** The wall-clock reading, as if in UTC. What a value lacks is filled in, and never shown. */
function readingOf(iso: string, shape: PartialKind | undefined): number {
  const whole =
    shape === 'PlainTime'
      ? `1970-01-01T${iso.replace(/^T/i, '')}`
      : shape === 'PlainYearMonth'
        ? `${iso}-01`
        : shape === 'PlainMonthDay'
          ? `1972-${iso.slice(-5)}`
          : iso;
  return (
    types.datetime.read(whole)?.getTime() ??
    Temporal.PlainDateTime.from(whole).toZonedDateTime('UTC').epochMilliseconds
  );
}

function create(
  time: number,
  zone: string | null,
  calendarId: string | undefined,
  kind?: PartialKind,
): TemporalDate | undefined {
  // ISO 8601 is how Temporal says "no calendar", so the locale's own applies.
  const calendar = calendarId === 'iso8601' ? undefined : calendarId;
  const date = new Date(time);
  if (Number.isNaN(date.getTime()) || (calendar !== undefined && !isCalendar(calendar))) return;
  const isPartial = !!kind && kind !== 'PlainDate';
  const adapt =
    calendar || isPartial ? (fields: Fields) => adapted(fields, calendar, kind) : undefined;
  return Object.assign(date, { zone, kind, adapt, isPartial });
}

/** `Intl` takes the locale's calendar, here the Gregorian, in place of one that it lacks. */
const isCalendar = (calendar: string): boolean =>
  calendar === 'gregory' ||
  dateTimeFormat([], { calendar }).resolvedOptions().calendar !== 'gregory';

function adapted(fields: Fields, calendar: string | undefined, kind?: PartialKind): Fields {
  if (kind === 'PlainTime') return { ...fields, timeZoneName: undefined };
  if (!kind || kind === 'PlainDate') return { ...fields, calendar: fields.calendar ?? calendar };

  // A month of one calendar straddles two of another.
  const own = calendar ?? 'gregory';
  if (fields.calendar && fields.calendar !== own) {
    throw new MessageFunctionError(
      'bad-operand',
      `A ${kind} of the calendar ${own} cannot be shown in the calendar ${fields.calendar}`,
    );
  }
  const lacked = kind === 'PlainYearMonth' ? 'day' : 'year';
  const shown = { ...fields, calendar: own, weekday: undefined, [lacked]: undefined };
  if (shown.year ?? shown.month ?? shown.day) return shown;
  throw new MessageFunctionError('bad-operand', `A ${kind} has none of the fields to show`);
}
