import { useEffect, useState, type FC } from 'react';
import type { FormatRelativeTimeOptions } from '../types.js';
import { useIntl } from './context.js';
import { renderText, type Renders } from './text.js';

declare function setTimeout(action: () => void, milliseconds: number): number;
declare function clearTimeout(timer: number): void;

type Unit = Intl.RelativeTimeFormatUnit;

interface RelativeTimeProps extends FormatRelativeTimeOptions, Renders<string> {
  value?: number;
  unit?: Unit;
  /** With it, the time runs on, and moves to the unit that fits. */
  updateIntervalInSeconds?: number;
}

const SECONDS_IN: Partial<Record<Unit, number>> = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86_400,
};

const unitFor = (seconds: number): Unit =>
  (['day', 'hour', 'minute'] as const).find((unit) => Math.abs(seconds) >= SECONDS_IN[unit]!) ??
  'second';

export const FormattedRelativeTime: FC<RelativeTimeProps> = ({
  value = 0,
  unit = 'second',
  updateIntervalInSeconds: interval,
  children,
  ...options
}) => {
  const intl = useIntl();
  if (interval && (unit === 'day' || !SECONDS_IN[unit]))
    throw new Error('With updateIntervalInSeconds, the unit must be second, minute or hour.');
  const start = value * SECONDS_IN[unit]!;
  const [clock, setClock] = useState({ start, seconds: start });
  // A new value starts the clock again.
  if (!Object.is(clock.start, start)) setClock({ start, seconds: start });
  const { seconds } = clock;

  useEffect(() => {
    if (!interval) return undefined;
    // The next tick is at a whole number of the unit that will show. Days do not tick.
    const soonest = seconds - interval;
    const step = SECONDS_IN[unitFor(soonest)]!;
    if (step > 3600 || Number.isNaN(soonest)) return undefined;
    let next = soonest - (soonest % step);
    if (next >= seconds) next -= step;
    const timer = setTimeout(() => setClock({ start, seconds: next }), (seconds - next) * 1000);
    return () => clearTimeout(timer);
  }, [start, seconds, interval]);

  const shownUnit = interval ? unitFor(seconds) : unit;
  const shown = interval ? Math.round(seconds / SECONDS_IN[shownUnit]!) : value;
  return renderText(intl, children, intl.formatRelativeTime(shown, shownUnit, options));
};
