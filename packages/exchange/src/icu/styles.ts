// The ICU style that prints a value as MF2 does, where there is one. The dialect is FormatJS's.
import { parse } from '@formatjs/icu-messageformat-parser';
import { MessageFormat, type Functions } from '@mf2kit/runtime';
import { callsOf, offsetOf, optionOf } from '../message/selectors.js';
import { valuePlaceholder, type Call, type Value } from '../message/table.js';
import { toMessage } from '../message/to-message.js';

type Options = Record<string, string | undefined>;

const MAX_CACHED = 2000;

const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Each option's part of a skeleton. The digits take several options, and are written apart. */
const STEMS: Record<string, (value: string) => string | undefined> = {
  select: () => '',
  currency: (code) => `currency/${code}`,
  unit: (unit) => `unit/${unit}`,
  'intl:compact': (length) => `compact-${length}`,
  useGrouping: (value) => ({ auto: '', never: 'group-off' })[value],
  signDisplay: (value) => `sign-${kebab(value)}`,
  currencySign: (value) => (value === 'accounting' ? 'sign-accounting' : ''),
  minimumIntegerDigits: (count) => `integer-width/*${'0'.repeat(Number(count))}`,
  roundingMode: (mode) =>
    ({
      ceil: 'rounding-mode-ceiling',
      floor: 'rounding-mode-floor',
      expand: 'rounding-mode-up',
      trunc: 'rounding-mode-down',
      halfEven: 'rounding-mode-half-even',
      halfTrunc: 'rounding-mode-half-down',
      halfExpand: '',
    })[mode],
  currencyDisplay: (value) =>
    ({ symbol: '', narrowSymbol: 'unit-width-narrow', name: 'unit-width-full-name' })[value],
  unitDisplay: (value) =>
    ({ short: '', narrow: 'unit-width-narrow', long: 'unit-width-full-name' })[value],
};

const DIGITS = /^((min|max)imum(Fraction|Significant)Digits|fractionDigits)$/;

function digitsStem(name: string, options: Options): string {
  const {
    minimumSignificantDigits: fewest,
    maximumSignificantDigits: most,
    fractionDigits,
  } = options;
  const run = (sign: string, min: number, max: number): string =>
    sign.repeat(min) + '#'.repeat(Math.max(max - min, 0));
  if (fewest ?? most) return run('@', Number(fewest ?? 1), Number(most ?? 21));
  const fixed = name === 'integer' ? '0' : fractionDigits === 'auto' ? undefined : fractionDigits;
  const { minimumFractionDigits: min = fixed, maximumFractionDigits: max = fixed } = options;
  if (!(min ?? max)) return '';
  const digits = run('0', Number(min ?? 0), Number(max ?? (name === 'percent' ? 0 : 3)));
  return digits ? `.${digits}` : 'precision-integer';
}

function numberStyle(name: string, options: Options): string | undefined {
  const given = Object.keys(options).filter((option) => option !== 'select');
  // Without the option, the caller's value brings the currency or the unit.
  if ((name === 'currency' || name === 'unit') && !options[name]) return undefined;
  if (given.length === 0 && name === 'number') return 'number';
  if (given.length === 0 && (name === 'integer' || name === 'percent')) return `number, ${name}`;
  const stems = given
    .filter((option) => !DIGITS.test(option))
    .map((option) => (Object.hasOwn(STEMS, option) ? STEMS[option]!(options[option]!) : undefined));
  if (stems.includes(undefined)) return undefined;
  const all = [name === 'percent' ? name : '', ...stems, digitsStem(name, options)].filter(Boolean);
  return all.length > 0 ? `number, ::${all.join(' ')}` : 'number';
}

const DATE_OPTIONS =
  /^(fields|length|precision|dateFields|dateLength|timePrecision|timeZoneStyle|hour12)$/;

function dateStyle(name: string, options: Options): string | undefined {
  if (!Object.keys(options).every((option) => DATE_OPTIONS.test(option))) return undefined;
  const {
    fields,
    dateFields,
    length,
    dateLength,
    precision,
    timePrecision,
    hour12,
    timeZoneStyle,
  } = options;
  const shown = fields ?? dateFields ?? 'year-month-day';
  const width = length ?? dateLength;
  const date = [
    shown.includes('year') && 'y',
    shown.includes('month') && (width === 'long' ? 'MMMM' : width === 'short' ? 'M' : 'MMM'),
    shown.includes('weekday') && (width === 'long' ? 'EEEE' : 'E'),
    shown !== 'weekday' && 'd',
  ];
  const smallest = precision ?? timePrecision;
  const time = [
    hour12 === undefined ? 'j' : hour12 === 'true' ? 'h' : 'H',
    smallest !== 'hour' && 'm',
    smallest === 'second' && 's',
    timeZoneStyle && (timeZoneStyle === 'long' ? 'zzzz' : 'z'),
  ];
  const letters = [...(name === 'time' ? [] : date), ...(name === 'date' ? [] : time)];
  return `${name === 'time' ? name : 'date'}, ::${letters.filter(Boolean).join('')}`;
}

function styleOfCall({ name, options }: Call): string | undefined {
  if (options.some(([, { literal }]) => literal === undefined)) return undefined;
  const given = Object.fromEntries(options.map(([option, { literal }]) => [option, literal]));
  if (/^(date|time|datetime)$/.test(name)) return dateStyle(name, given);
  return /^(number|integer|percent|currency|unit)$/.test(name)
    ? numberStyle(name, given)
    : undefined;
}

const SAMPLE_LOCALES = ['en', 'de'];
const SAMPLE_NUMBERS = [0, 1, 0.5, 2.5, -3.5, 0.123456, 1234.5678, 1_234_567];
const SAMPLE_TIMES = [1_709_629_445_000, 1_700_671_535_000, 1_758_500_400_000];

/** FormatJS ignores some parts of a skeleton and misreads others, so each style is tried. */
function printsTheSame(style: string, value: Value, locale: string, functions: Functions): boolean {
  const isNumber = style.startsWith('number');
  const rows = [{ keys: [], sentence: [valuePlaceholder(value)] }];
  const options = { functions, bidiIsolation: 'none', timeZone: 'UTC' } as const;
  const ours = new MessageFormat(locale, toMessage({ selectors: [], rows, declared: [] }), options);
  try {
    const [element] = parse(`{x, ${style}}`, { locale: new Intl.Locale(locale) });
    const { parsedOptions } = (element as { style: { parsedOptions: object } }).style;
    const theirs = isNumber
      ? new Intl.NumberFormat(locale, parsedOptions)
      : new Intl.DateTimeFormat(locale, { ...parsedOptions, timeZone: 'UTC' });
    return (isNumber ? SAMPLE_NUMBERS : SAMPLE_TIMES).every(
      (sample) => ours.format({ [value.input!]: sample }, () => {}) === theirs.format(sample),
    );
  } catch {
    return false;
  }
}

/** Gives what follows the argument's name, as in "number, percent"; nothing for text. */
export type IcuStyles = (value: Value) => string | undefined;

export function createIcuStyles(functions: Functions): IcuStyles {
  const verdicts = new Map<string, boolean>();
  return (value) => {
    const { call, operand, input } = value;
    if (input === undefined || operand?.call) return undefined;
    if (!call || (call.name === 'string' && call.options.length === 0)) return '';
    const style = styleOfCall(call);
    if (!style?.includes('::')) return style;
    const id = value.key.replace(`$${input}`, '');
    if (verdicts.size === MAX_CACHED) verdicts.clear();
    if (!verdicts.has(id))
      verdicts.set(
        id,
        SAMPLE_LOCALES.every((locale) => printsTheSame(style, value, locale, functions)),
      );
    return verdicts.get(id) ? style : undefined;
  };
}

/** If `#` prints the value, the offset of its plural. */
export function poundOffsetOf(value: Value): number | undefined {
  const calls = callsOf(value);
  const isPlain = (call: Call): boolean =>
    (call.name === 'number' || call.name === 'offset') &&
    call.options.every(([name]) => /^(select|add|subtract)$/.test(name) && optionOf(call, name));
  return value.input !== undefined && calls.length > 0 && calls.every(isPlain)
    ? offsetOf(calls) || 0
    : undefined;
}
