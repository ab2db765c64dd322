import { datetime, type DateTime } from '@mf2kit/runtime/types';

/** A Temporal value that has a whole date, read without a polyfill. Its calendar is ignored. */
export function readTemporal(given: unknown): DateTime | undefined {
  const value = Object(given) as Record<PropertyKey, unknown>;
  const tag = value[Symbol.toStringTag];
  if (tag === 'Temporal.PlainDate' || tag === 'Temporal.PlainDateTime')
    return datetime.read(String(value).split('[')[0]);
  if (tag !== 'Temporal.Instant' && tag !== 'Temporal.ZonedDateTime') return undefined;
  const date = datetime.read(value.epochMilliseconds);
  return date && Object.assign(date, { zone: value.timeZoneId as string | undefined });
}
