// i18next's built-in formats as MF2 calls. https://www.i18next.com/translation-function/formatting
import { show } from '@mf2kit/model/internal';
import { dateDifference, fieldsOf, toDateCall } from '../calls/date.js';
import type { DateFields, NumberFields } from '../calls/fields.js';
import { toNumberCall } from '../calls/number.js';
import type { Note } from '../catalog/reader.js';
import type { Value } from '../variants/tree.js';

type Formatted = Pick<Value, 'call' | 'inherited' | 'attribute'>;

type Options = Record<string, string | number | boolean>;

type Warn = (type: Note['type'], message: string) => void;

/** The option that `currency(USD)` and `relativetime(day)` give without its name. */
const UNNAMED_OPTIONS = new Map([
  ['currency', 'currency'],
  ['relativetime', 'range'],
]);

export function parseFormat(format: string): [name: string, options: Options] {
  const [, written, inside = ''] = /^([^(]*)(?:\((.*?)\)?)?$/s.exec(format)!;
  const name = written!.trim().toLowerCase();
  const unnamed = UNNAMED_OPTIONS.get(name);
  if (unnamed && inside.trim() && !inside.includes(':'))
    return [name, { [unnamed]: inside.trim() }];
  const options = inside.split(';').flatMap((option) => {
    const [key, ...rest] = option.split(':');
    const text = rest
      .join(':')
      .trim()
      .replace(/^'+|'+$/g, '');
    const value = /^(true|false)$/.test(text)
      ? text === 'true'
      : /^\d+$/.test(text)
        ? Number(text)
        : text;
    return key!.trim() ? [[key!.trim(), value] as const] : [];
  });
  return [name, Object.fromEntries(options)];
}

function readNumber(fields: NumberFields, format: string, warn: Warn): Formatted {
  if (fields.style === 'currency' && !fields.currency) {
    const message = `The format ${show(format)} names no currency; add currency=… to the message, or pass the amount with its currency`;
    warn('unknown-style', message);
  } else Intl.NumberFormat('en', fields);
  const { call, inherited, lost } = toNumberCall(fields);
  if (lost.length)
    warn(
      'inexact',
      `The format ${show(format)} loses what :${call.name} cannot say (${lost.join(', ')})`,
    );
  return { call, inherited };
}

function readDate(
  fields: DateFields,
  format: string,
  locale: string | undefined,
  warn: Warn,
): Formatted {
  const call = toDateCall(fields, false);
  const change = dateDifference(() => fields, fieldsOf(call), locale);
  if (change) {
    const [before, after] = change.map(show);
    warn(
      'inexact',
      `The format ${show(format)} has no equal in MF2: in ${change[2]}, ${before} becomes ${after}`,
    );
  }
  return { call };
}

const pick = (options: Options, names: string[]): Record<string, string> =>
  Object.fromEntries(
    names.flatMap((name) => (name in options ? [[name, `${options[name]}`]] : [])),
  );

/** The unit of a `relativetime`, in the singular. */
export const unitOf = ({ range = 'day' }: Options): string => `${range}`.replace(/s$/, '');

/** `undefined` for a format of the app's own. Throws if `Intl` refuses the options. */
function readBuiltIn(
  format: string,
  locale: string | undefined,
  warn: Warn,
): Formatted | undefined {
  const [name, options] = parseFormat(format);
  switch (name) {
    case 'number':
      return readNumber(options, format, warn);
    case 'currency':
      return readNumber({ ...options, style: 'currency' }, format, warn);
    case 'datetime':
      return readDate(options, format, locale, warn);
    case 'list':
      new Intl.ListFormat('en', options).resolvedOptions();
      return { call: { name: 'intl:list', options: pick(options, ['type', 'style']) } };
    case 'relativetime': {
      const unit = unitOf(options);
      new Intl.RelativeTimeFormat('en', options).format(1, unit as 'day');
      const duration = unit === 'quarter' ? '{ months: 3 * n }' : `{ ${unit}s: n }`;
      warn(
        'inexact',
        `:temporal:relative takes a date or a duration, so pass ${duration} in place of the number n`,
      );
      const shown = pick({ numeric: 'always', ...options }, ['numeric', 'style']);
      return { call: { name: 'temporal:relative', options: { unit, ...shown } } };
    }
    default:
      return undefined;
  }
}

/** The call for the first built-in format. Where anything is lost, the formats stay in an attribute. */
export function readFormats(
  formats: readonly string[],
  locale: string | undefined,
  report: Warn,
): Formatted {
  let formatted: Formatted | undefined;
  let isExact = true;
  const warn: Warn = (type, message) => {
    isExact = false;
    report(type, message);
  };
  for (const format of formats) {
    try {
      const found = formatted ? undefined : readBuiltIn(format, locale, warn);
      if (found) formatted = found;
      else
        warn(
          'unknown-style',
          `The format ${show(format)} is the app's own, so it is left out; write a function for it, or format the value in the app`,
        );
    } catch (error) {
      warn(
        'inexact',
        `The format ${show(format)} is left out, as in i18next, since Intl refuses it (${(error as Error).message})`,
      );
    }
  }
  return { ...formatted, attribute: isExact ? undefined : ['i18next:format', formats.join(', ')] };
}
