import { memoize } from '@mf2kit/runtime';
import type { Temporal } from 'temporal-polyfill';

export const RELATIVE_UNITS = [
  'year',
  'quarter',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
] as const;

export type RelativeUnit = (typeof RELATIVE_UNITS)[number];

export interface Distance {
  amount: number;
  unit: RelativeUnit;
  /** Whether a phrase such as "last month" would be true. */
  fitsWords: boolean;
}

interface Span {
  now: Temporal.ZonedDateTime;
  target: Temporal.ZonedDateTime;
  locale: string;
}

const MILLISECONDS = { second: 1000, minute: 60_000, hour: 3_600_000 };

/** The first day of the week. It is 1, Monday, on engines with no week data. */
const firstWeekday = /* @__PURE__ */ memoize((tag: string): number => {
  type WeekInfo = { firstDay: number };
  const locale = (Intl.Locale ? new Intl.Locale(tag) : {}) as {
    getWeekInfo?(): WeekInfo;
    weekInfo?: WeekInfo;
  };
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
});

/** Counts whole hours, minutes or seconds. For longer units, counts the calendar boundaries crossed. */
export function distanceIn(unit: RelativeUnit, span: Span): Distance {
  return { amount: count(unit, span), unit, fitsWords: true };
}

function count(unit: RelativeUnit, { now, target, locale }: Span): number {
  if (unit === 'second' || unit === 'minute' || unit === 'hour')
    return Math.trunc((target.epochMilliseconds - now.epochMilliseconds) / MILLISECONDS[unit]);
  if (unit === 'day' || unit === 'week') {
    const { days } = now.toPlainDate().until(target.toPlainDate());
    if (unit === 'day') return days;
    return Math.floor((days + ((now.dayOfWeek - firstWeekday(locale) + 7) % 7)) / 7);
  }
  const months = { year: 12, quarter: 3, month: 1 }[unit];
  const pageOf = ({ year, month }: Temporal.ZonedDateTime): number =>
    Math.floor((year * 12 + month - 1) / months);
  return pageOf(target) - pageOf(now);
}

/** The distance in the largest unit of which a whole one has passed. */
export function naturalDistance(span: Span, hasTime: boolean): Distance {
  const { now, target } = span;
  const elapsed = Math.abs(target.epochMilliseconds - now.epochMilliseconds);
  if (hasTime && elapsed < 24 * MILLISECONDS.hour) {
    const isUnder = (unit: 'minute' | 'hour'): boolean => elapsed < MILLISECONDS[unit];
    return distanceIn(isUnder('minute') ? 'second' : isUnder('hour') ? 'minute' : 'hour', span);
  }
  const { years, months, days } = now
    .toPlainDate()
    .until(target.toPlainDate(), { largestUnit: 'year' });
  const amount = years || months || Math.trunc(days / 7);
  if (!amount) return { amount: days, unit: 'day', fitsWords: true };
  const unit = years ? 'year' : months ? 'month' : 'week';
  // Seen from January, 13 months back is one year ago, but not last year.
  return { amount, unit, fitsWords: amount === count(unit, span) };
}
