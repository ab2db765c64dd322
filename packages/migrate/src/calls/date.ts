import { intlDateOptions } from '@mf2kit/functions-intl';
import { memoize } from '@mf2kit/runtime';
import type { Call } from '../nodes.js';
import type { DateFields } from './fields.js';

/** Together they have one and two digits in each field, and morning, afternoon and midnight. */
export const SAMPLE_TIMES: readonly number[] = [
  1_709_629_445_000, // 2024-03-05T09:04:05Z
  1_700_671_535_000, // 2023-11-22T16:45:35Z
  1_758_500_400_000, // 2025-09-22T00:20:00Z
];

/** The fields that `dateStyle` and `timeStyle` stand for, in most locales. */
function expandStyles({ dateStyle, timeStyle, ...fields }: DateFields): DateFields {
  if (dateStyle) {
    fields.year = fields.day = 'numeric';
    fields.month = dateStyle === 'short' ? 'numeric' : dateStyle === 'medium' ? 'short' : 'long';
    if (dateStyle === 'full') fields.weekday = 'long';
  }
  if (timeStyle) {
    fields.hour = fields.minute = 'numeric';
    if (timeStyle !== 'short') fields.second = 'numeric';
    if (timeStyle === 'long') fields.timeZoneName = 'short';
    if (timeStyle === 'full') fields.timeZoneName = 'long';
  }
  const { weekday, year, month, day, dayPeriod, hour, minute, second } = fields;
  return (weekday ?? year ?? month ?? day ?? dayPeriod ?? hour ?? minute ?? second)
    ? fields
    : { ...fields, year: 'numeric', month: 'numeric', day: 'numeric' };
}

function dateOptions({ year, month, day, weekday }: DateFields): [fields: string, length: string] {
  const days = year ? 'year-month-day' : month || !weekday ? 'month-day' : day ? 'day' : '';
  const width = month ?? weekday;
  return [
    [days, weekday && 'weekday'].filter(Boolean).join('-'),
    width === 'long' ? 'long' : width === 'short' || width === 'narrow' ? 'medium' : 'short',
  ];
}

/** The value of `intl:fields` for a date that the standard `fields` cannot show, such as "March 2026". */
function partialDate({ year, month, day, weekday }: DateFields): string | undefined {
  const shown = [year && 'year', month && 'month', day && 'day', weekday && 'weekday'];
  return /^(year-month|year|month|day)$/.exec(shown.filter(Boolean).join('-'))?.[0];
}

/**
 * The function that comes nearest to these `Intl.DateTimeFormat` options.
 * @param usesLocalHours The style asks for the locale's own clock, whatever the fields say.
 */
export function toDateCall(given: DateFields, usesLocalHours: boolean): Call {
  const fields = expandStyles(given);
  const { hour, minute, second, timeZoneName, hourCycle, hour12, timeZone, calendar } = fields;
  const hasDate = fields.year ?? fields.month ?? fields.day ?? fields.weekday;
  const hasTime = hour ?? minute ?? second ?? fields.dayPeriod;
  const isBoth = hasDate && hasTime;
  const options: Record<string, string> = {};
  const set = (name: string, value: unknown, usual?: string): void => {
    if (value !== undefined && value !== usual) options[name] = `${value}`;
  };
  if (hasDate) {
    const [shown, length] = dateOptions(fields);
    const partial = !isBoth && partialDate(fields);
    if (partial) set('intl:fields', partial);
    else set(isBoth ? 'dateFields' : 'fields', shown, 'year-month-day');
    if (!partial || fields.month) set(isBoth ? 'dateLength' : 'length', length, 'medium');
  }
  if (hasTime) {
    const precision = second ? 'second' : minute ? 'minute' : 'hour';
    set(isBoth ? 'timePrecision' : 'precision', precision, 'minute');
    set('timeZoneStyle', timeZoneName && (timeZoneName.startsWith('long') ? 'long' : 'short'));
    if (!usesLocalHours) set('hour12', hour12 ?? (hourCycle && hourCycle.startsWith('h1')));
  }
  set('timeZone', timeZone);
  set('calendar', calendar);
  const name = isBoth ? 'datetime' : hasDate ? 'date' : 'time';
  return Object.keys(options).length ? { name, options } : { name };
}

export function fieldsOf({ name, options = {} }: Call): DateFields {
  const hour12 = options.hour12 ? options.hour12 === 'true' : undefined;
  return { ...intlDateOptions(name as 'date', { ...options, hour12 }), timeZone: options.timeZone };
}

const printSamples = /* @__PURE__ */ memoize((locale: string, fields: DateFields) => {
  const formatter = new Intl.DateTimeFormat(locale, {
    ...fields,
    timeZone: fields.timeZone ?? 'UTC',
  });
  return SAMPLE_TIMES.map((time) => formatter.format(time));
});

/** Languages that pad, order and name the fields in different ways. */
const SAMPLE_LOCALES = ['en', 'de', 'ja', 'fi', 'ar'];

/** Finds a date that two sets of options print differently, in the locale or else in a sample locale. */
export function dateDifference(
  fieldsIn: (locale: string) => DateFields,
  second: DateFields,
  locale: string | undefined,
): [first: string, second: string, locale: string] | undefined {
  for (const each of locale ? [locale] : SAMPLE_LOCALES) {
    const [firsts, seconds] = [printSamples(each, fieldsIn(each)), printSamples(each, second)];
    const index = firsts.findIndex((text, at) => text !== seconds[at]);
    if (index >= 0) return [firsts[index]!, seconds[index]!, each];
  }
  return undefined;
}
