import { MessageFunctionError, showValue, type FunctionContext } from '@mf2kit/runtime';
import { Temporal } from 'temporal-polyfill';
import type { TemporalDate } from './read-date.js';

/** The zone that was asked for. An unknown one is reported, and the default one takes its place. */
export function zoneFor(context: FunctionContext, asked?: string): string {
  for (const zone of new Set([asked ?? context.timeZone, context.timeZone])) {
    try {
      if (zone !== undefined) return new Temporal.ZonedDateTime(0n, zone).timeZoneId;
    } catch (cause) {
      context.onError(
        new MessageFunctionError('bad-option', `There is no time zone ${showValue(zone)}`, {
          cause,
        }),
      );
    }
  }
  return Temporal.Now.timeZoneId();
}

/** Converts a moment to `zone`. A time with no zone is read as a time in `zone`. */
export function inZone(date: TemporalDate, zone: string): Temporal.ZonedDateTime {
  const instant = Temporal.Instant.fromEpochMilliseconds(date.getTime());
  return date.zone === null
    ? instant.toZonedDateTimeISO('UTC').toPlainDateTime().toZonedDateTime(zone)
    : instant.toZonedDateTimeISO(zone);
}
