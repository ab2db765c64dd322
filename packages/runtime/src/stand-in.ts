import { MessageFunctionError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { report, Resolved, type Call, type Site } from './call.js';
import { memoize } from './memoize.js';
import { datetime, type DateTime } from './read-date.js';
import { isObject, temporalClassOf } from './values.js';

const DAY = { year: 'numeric', month: 'short', day: 'numeric' } as const;
const DAY_AND_TIME = { ...DAY, hour: 'numeric', minute: 'numeric' } as const;

interface Printer {
  format(value: number): string;
  formatToParts(value: number): { type: string; value: string }[];
}

/** For numbers if there is no zone. */
const printerOf = /* @__PURE__ */ memoize(
  (locales: readonly string[], timeZone?: string, isDay?: boolean): Printer => {
    const tags = [...locales.map((tag) => tag.replace('ca-iso8601', 'ca-gregory')), 'en'];
    return timeZone
      ? new Intl.DateTimeFormat(tags, { ...(isDay ? DAY : DAY_AND_TIME), timeZone })
      : new Intl.NumberFormat(tags);
  },
  (locales, timeZone?, isDay?) => `${locales} ${timeZone} ${isDay}`,
);

/** Older engines reject offsets, and the host's zone may change, so both are printed as in UTC. */
function datePrinterFor(
  { setting }: Call,
  site: Site,
  date: DateTime,
  isDay: boolean,
): [Printer, time: number] {
  const { timeZone } = setting.options;
  const [, sign, hours, minutes] = /^([+-])([01]\d|2[0-3]):([0-5]\d)$/.exec(timeZone!) ?? [];
  let shift = sign ? Number(sign + hours) * 60 + Number(sign + minutes) : -date.getTimezoneOffset();
  try {
    const inZone = !sign && timeZone && printerOf(setting.locales, timeZone, isDay);
    if (inZone && date.zone !== null) return [inZone, date.getTime()];
  } catch (cause) {
    const reason = `There is no time zone ${show(timeZone)}`;
    report(setting, site, new MessageFunctionError('bad-option', reason, { cause }));
  }
  if (date.zone === null) shift = 0;
  return [printerOf(setting.locales, 'UTC', isDay), date.getTime() + shift * 60_000];
}

/** Formats a bare number or date in a runtime without `:number` or `:datetime`, such as a compiled message's. */
export function standIn(call: Call, value: unknown, site: Site): Resolved {
  const { locales, localeDir } = call.setting;
  const kind = temporalClassOf(value);
  const date = isObject(value) && datetime.read(value);
  if (date === undefined || Number.isNaN(value)) {
    throw new MessageFunctionError('bad-operand', `${site.source} is ${show(value)}`, {
      suggestion: kind && 'add the functions of mf2kit/temporal',
    });
  }
  if (typeof Intl === 'undefined') {
    throw new MessageFunctionError('unsupported-operation', 'This engine has no Intl', {
      suggestion: 'add the functions of mf2kit/formatjs',
    });
  }
  const type = date ? 'datetime' : 'number';
  const [printer, shown] = date
    ? datePrinterFor(call, site, date, kind === 'PlainDate')
    : [printerOf(locales), value as number];
  const toString = (): string => printer.format(shown);
  function toParts() {
    // V8's parts of a date have a narrow space where its string has a plain one.
    const space = toString().includes('\u202f') ? '$&' : ' ';
    const parts = printer.formatToParts(shown);
    for (const part of parts) part.value = part.value.replace(/\u202f/g, space);
    return [{ type, locale: locales[0], parts }];
  }
  return new Resolved({ type, toString, toParts }, localeDir);
}
