import { MessageFunctionError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { report, Resolved, type Call, type Site } from './call.js';
import { memoize } from './memoize.js';
import { isDate, isObject } from './values.js';

const FIELDS = {
  year: 'numeric',
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
} as const;

interface Printer {
  format(value: number): string;
  formatToParts(value: number): { type: string; value: string }[];
}

/** Prints dates in a zone, or numbers if no zone is given. */
const printerOf = /* @__PURE__ */ memoize(
  (locales: readonly string[], timeZone?: string): Printer => {
    const tags = [...locales.map((tag) => tag.replace('ca-iso8601', 'ca-gregory')), 'en'];
    return timeZone
      ? new Intl.DateTimeFormat(tags, { ...FIELDS, timeZone })
      : new Intl.NumberFormat(tags);
  },
  (locales, timeZone?) => `${locales.length === 1 ? locales[0] : locales} ${timeZone}`,
);

/** Older engines reject offsets, and the host's zone may change, so both are printed as in UTC. */
function datePrinterFor({ setting }: Call, site: Site, date: Date): [Printer, time: number] {
  const { timeZone } = setting.options;
  const [, sign, hours, minutes] = /^([+-])([01]\d|2[0-3]):([0-5]\d)$/.exec(timeZone!) ?? [];
  try {
    if (timeZone && !sign) return [printerOf(setting.locales, timeZone), date.getTime()];
  } catch (cause) {
    const reason = `There is no time zone ${show(timeZone)}`;
    report(setting, site, new MessageFunctionError('bad-option', reason, { cause }));
  }
  const shift = sign
    ? Number(sign + hours) * 60 + Number(sign + minutes)
    : -date.getTimezoneOffset();
  return [printerOf(setting.locales, 'UTC'), date.getTime() + shift * 60_000];
}

/** Formats a bare number or date in a runtime without `:number` or `:datetime`, such as a compiled message's. */
export function standIn(call: Call, value: unknown, site: Site): Resolved {
  const { locales, localeDir } = call.setting;
  const isTemporal = isObject(value) && !isDate(value);
  if (isTemporal || Number.isNaN(Number(value))) {
    throw new MessageFunctionError('bad-operand', `Cannot format ${show(value)}`, {
      suggestion: isTemporal ? 'add the functions of mf2kit/temporal' : undefined,
    });
  }
  if (typeof Intl === 'undefined') {
    throw new MessageFunctionError('unsupported-operation', 'There is no Intl', {
      suggestion: 'add the functions of mf2kit/formatjs',
    });
  }
  const type = isDate(value) ? 'datetime' : 'number';
  const [printer, shown] = isDate(value)
    ? datePrinterFor(call, site, value)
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
