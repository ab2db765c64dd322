// Turns `{n, number, …}`, `{d, date, …}` and `{d, time, …}` into calls, and reports what they lose.
import { MessageFunctionError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { memoize } from '@mf2kit/runtime';
import { positionIn, type ConversionNoteType, type Report, type Span } from '../conversion.js';
import { dateDifference, fieldsOf, toDateCall } from '../calls/date.js';
import { readIcuSkeleton, withIcuDefaults } from './icu-numbers.js';
import type { DateFields, NumberFields } from '../calls/fields.js';
import { toNumberCall } from '../calls/number.js';
import type { MF1Options } from './options.js';
import { dateMeaning, numberMeaning } from './styles.js';
import type { Value } from '../variants/tree.js';

type Formatted = Pick<Value, 'call' | 'inherited'> & {
  /** The style, if the call does not say all of it. */
  style?: string;
};

type Note = (type: ConversionNoteType, message: string) => void;

const SAMPLE_NUMBERS = [0.3, 1234.5678, -1234567, 0];

/** Throws if `Intl` refuses the options. */
const printSamples = /* @__PURE__ */ memoize(({ scale = 1, ...fields }: NumberFields) => {
  const formatter = new Intl.NumberFormat('en', fields);
  return SAMPLE_NUMBERS.map((value) => formatter.format(value * Number(scale)));
});

/** Says how the dialects differ on a skeleton, apart from ICU's default rounding. */
function skeletonDifference(style: string): string | undefined {
  const icu = readIcuSkeleton(style);
  try {
    const formatjs = printSamples(numberMeaning(style, {})!.fields);
    const index = printSamples(icu.fields).findIndex((text, at) => text !== formatjs[at]);
    if (index >= 0) {
      const inIcu = printSamples(withIcuDefaults(icu.fields))[index];
      return `${style} prints ${SAMPLE_NUMBERS[index]} as ${show(formatjs[index])} in FormatJS and as ${show(inIcu)} in ICU`;
    }
  } catch {
    return `Only one of FormatJS and ICU can print ${style}`;
  }
  return icu.unread.length ? `FormatJS and ICU read ${icu.unread[0]} differently` : undefined;
}

const unknownStyle = (type: string, style: string): string =>
  `The ${type} style ${show(style)} is not defined, so it became a plain :${type}; give its Intl options in the formats`;

function readNumber(style: string, options: MF1Options, note: Note): Formatted {
  const meaning = numberMeaning(style, options);
  if (!meaning) {
    note('unknown-style', unknownStyle('number', style));
    return { call: { name: 'number' }, style };
  }
  const { fields, unread = [] } = meaning;
  if (fields.style === 'currency' && !fields.currency) {
    note(
      'unknown-style',
      `The style ${show(style)} names no currency; give one in the formats, or pass the amount with its currency`,
    );
  } else if (style) printSamples(fields);
  const difference =
    options.dialect !== 'lingui' && style.startsWith('::') && skeletonDifference(style);
  if (difference) note('dialect-difference', difference);
  const { call, inherited, lost } = toNumberCall(fields);
  const missing = [...unread, ...lost];
  if (missing.length === 0) return { call, inherited };
  note(
    'inexact',
    `The style ${show(style)} loses what :${call.name} cannot say (${missing.join(', ')})`,
  );
  return { call, inherited, style };
}

function readDate(
  type: 'date' | 'time',
  style: string,
  options: MF1Options,
  note: Note,
): Formatted {
  const meaning = dateMeaning(type, style, options);
  if (!meaning) {
    note('unknown-style', unknownStyle(type, style));
    return { call: { name: type }, style };
  }
  const { fields, unread = [] } = meaning;
  const { locale } = options;
  const subject = style ? `The ${type} style ${show(style)}` : `A ${type} with no style`;
  const usesLocalHours = /^::.*[jJ]/.test(style);
  const call = toDateCall(fields, usesLocalHours);

  const [formatjs, icu] = ([undefined, 'icu'] as const).map(
    (dialect) => !style.startsWith('::') && dateMeaning(type, style, { ...options, dialect }),
  );
  const between =
    formatjs && icu && dateDifference(() => formatjs.fields, icu.fields, locale ?? 'en');
  if (between && options.dialect !== 'lingui') {
    const [first, second] = between.map(show);
    note('dialect-difference', `${subject} prints ${first} in FormatJS and ${second} in ICU`);
  }

  const fieldsIn = (each: string): DateFields =>
    usesLocalHours ? dateMeaning(type, style, { ...options, locale: each })!.fields : fields;
  const change = dateDifference(fieldsIn, fieldsOf(call), locale);
  if (unread.length) {
    note('inexact', `${subject} loses what :${call.name} cannot say (${unread.join(', ')})`);
  } else if (change) {
    const [before, after] = change.map(show);
    note('inexact', `${subject} has no equal in MF2: in ${change[2]}, ${before} becomes ${after}`);
  } else return { call };
  return { call, style: style || undefined };
}

/** Throws `bad-option` for a style with which the old message could not be formatted. */
export function readFormatted(
  type: 'number' | 'date' | 'time',
  style: string,
  {
    source,
    span,
    options,
    report,
  }: { source: string; span: Span; options: MF1Options; report: Report },
): Pick<Value, 'call' | 'inherited' | 'attribute'> {
  const note: Note = (kind, message) => report(kind, span, message);
  try {
    const { style: kept, ...formatted } =
      type === 'number' ? readNumber(style, options, note) : readDate(type, style, options, note);
    return kept ? { ...formatted, attribute: ['mf1:style', kept] } : formatted;
  } catch (cause) {
    const reason = `The ${type} style ${show(style)} cannot be used: ${(cause as Error).message}`;
    throw new MessageFunctionError('bad-option', reason.replace(/\.$/, ''), {
      ...positionIn(source, span),
      cause,
    });
  }
}
