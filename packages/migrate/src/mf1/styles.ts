// What the style of a number, date or time means in each dialect, as `Intl` options.
import type { DateElement, NumberElement, TimeElement } from '@formatjs/icu-messageformat-parser';
import type { DateFields, NumberFields } from '../calls/fields.js';
import { readIcuPattern, readIcuSkeleton, withIcuDefaults } from './icu-numbers.js';
import { ownValue, type MF1Options } from './options.js';
import { formatjsSkeleton, spanOf } from './parse.js';

export interface Meaning<Fields> {
  fields: Fields;
  /** The parts of the style that `fields` leaves out. */
  unread?: string[];
}

/** The style as it is written, or an empty string. */
export function styleOf(
  element: NumberElement | DateElement | TimeElement,
  source: string,
): string {
  const { style } = element;
  if (!style || typeof style === 'string') return style ?? '';
  const { start, end } = spanOf(style);
  return source.slice(start, end).trim();
}

const NUMBER_STYLES: Record<string, NumberFields> = {
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
  currency: { style: 'currency' },
};

/** `undefined` for a style that neither the dialect nor the app defines. */
export function numberMeaning(
  style: string,
  { dialect, formats }: MF1Options,
): Meaning<NumberFields> | undefined {
  const isIcu = dialect === 'icu';
  if (!style) return { fields: {} };
  if (style.startsWith('::')) {
    if (!isIcu) return { fields: formatjsSkeleton('number', style) as NumberFields };
    const { fields, unread } = readIcuSkeleton(style);
    return { fields: withIcuDefaults(fields), unread };
  }
  const builtIn = ownValue(NUMBER_STYLES, style);
  const defined = ownValue(formats?.number, style) as NumberFields | undefined;
  if (defined) return { fields: { ...builtIn, ...defined } };
  const fields = builtIn ?? (isIcu ? readIcuPattern(style) : undefined);
  return fields && { fields: isIcu ? { ...fields, roundingMode: 'halfEven' } : fields };
}

const DAY = { year: 'numeric', day: 'numeric' } as const;
const MINUTE = { hour: 'numeric', minute: 'numeric' } as const;
const SECOND = { hour: 'numeric', minute: 'numeric', second: 'numeric' } as const;

function dateStyles(type: 'date' | 'time', isLingui: boolean): Record<string, DateFields> {
  const withZone = { ...SECOND, timeZoneName: 'short' } as const;
  return type === 'time'
    ? { short: MINUTE, medium: SECOND, long: withZone, full: withZone }
    : {
        short: { ...DAY, month: 'numeric', year: isLingui ? 'numeric' : '2-digit' },
        medium: { ...DAY, month: 'short' },
        long: { ...DAY, month: 'long' },
        full: { ...DAY, month: 'long', weekday: 'long' },
      };
}

/** `undefined` for a style that neither the dialect nor the app defines. */
export function dateMeaning(
  type: 'date' | 'time',
  style: string,
  { dialect, formats, locale }: MF1Options,
): Meaning<DateFields> | undefined {
  const isIcu = dialect === 'icu';
  const isLingui = dialect === 'lingui';
  // Lingui reads a skeleton only in a date.
  if (isLingui && (style === 'default' || (type === 'time' && style.startsWith('::')))) style = '';
  if (style.startsWith('::')) {
    if (!isIcu) return { fields: formatjsSkeleton('date', style, locale) };
    // ICU gives the same meaning to the symbols that FormatJS knows.
    const unknown = /([^:\sGyMLdEajhHkKmsz])\1*/g;
    const known = style.replace(unknown, '');
    const fields = /\w/.test(known) ? formatjsSkeleton('date', known, locale) : {};
    return { fields, unread: style.match(unknown) ?? [] };
  }
  if (!style && !isIcu && !isLingui && type === 'date') return { fields: {} };
  const name = style || 'medium';
  const builtIn = ownValue(dateStyles(type, isLingui), name);
  const defined = ownValue(formats?.[type], name) ?? ownValue(formats?.dateTime, name);
  if (defined) return { fields: { ...builtIn, ...defined } };
  return builtIn && { fields: isIcu ? { [`${type}Style`]: name } : builtIn };
}
