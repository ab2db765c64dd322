// ICU's number skeletons and decimal patterns, as `Intl` options.
// https://unicode-org.github.io/icu/userguide/format_parse/numbers/skeletons.html
import type { NumberFields } from '../calls/fields.js';
import { ownValue } from './options.js';

export interface IcuNumberStyle {
  /** Only what the style itself sets. */
  fields: NumberFields;
  /** The tokens that `Intl` has no option for. */
  unread: string[];
}

/** The most fraction digits that every engine takes. */
const UNLIMITED = 20;

const STEMS: [names: string, fields: NumberFields][] = [
  ['notation-simple base-unit decimal-auto unit-width-short precision-currency-standard', {}],
  ['group-auto sign-auto', {}],
  ['percent %', { style: 'percent' }],
  ['%x100', { style: 'percent', scale: 100 }],
  ['compact-short K', { notation: 'compact', compactDisplay: 'short' }],
  ['compact-long KK', { notation: 'compact', compactDisplay: 'long' }],
  ['scientific E0', { notation: 'scientific' }],
  ['engineering EE0', { notation: 'engineering' }],
  ['unit-width-narrow', { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' }],
  ['unit-width-full-name', { currencyDisplay: 'name', unitDisplay: 'long' }],
  ['unit-width-iso-code', { currencyDisplay: 'code' }],
  ['precision-unlimited', { minimumFractionDigits: 0, maximumFractionDigits: UNLIMITED }],
  ['rounding-mode-ceiling', { roundingMode: 'ceil' }],
  ['rounding-mode-floor', { roundingMode: 'floor' }],
  ['rounding-mode-down', { roundingMode: 'trunc' }],
  ['rounding-mode-up', { roundingMode: 'expand' }],
  ['rounding-mode-half-even', { roundingMode: 'halfEven' }],
  ['rounding-mode-half-down', { roundingMode: 'halfTrunc' }],
  ['rounding-mode-half-up', { roundingMode: 'halfExpand' }],
  ['group-off ,_', { useGrouping: false }],
  ['group-min2 ,?', { useGrouping: 'min2' }],
  ['group-on-aligned ,!', { useGrouping: 'always' }],
  ['sign-always +!', { signDisplay: 'always' }],
  ['sign-never +_', { signDisplay: 'never' }],
  ['sign-except-zero +?', { signDisplay: 'exceptZero' }],
  ['sign-negative +-', { signDisplay: 'negative' }],
  ['sign-accounting ()', { currencySign: 'accounting' }],
  ['sign-accounting-always ()!', { currencySign: 'accounting', signDisplay: 'always' }],
  ['sign-accounting-except-zero ()?', { currencySign: 'accounting', signDisplay: 'exceptZero' }],
  ['sign-accounting-negative ()-', { currencySign: 'accounting', signDisplay: 'negative' }],
  ['latin', { numberingSystem: 'latn' }],
];

/** In `00##`, each `0` or `@` is a required digit, and each `#` an optional one. */
function digits(kind: 'Fraction' | 'Significant', needed: string, optional: string): NumberFields {
  const most = /[*+]/.test(optional) ? UNLIMITED : needed.length + optional.length;
  return { [`minimum${kind}Digits`]: needed.length, [`maximum${kind}Digits`]: most };
}

function readPrecision(token: string): NumberFields | undefined {
  let match;
  if ((match = /^@+(#*|[*+])$/.exec(token)))
    return digits('Significant', token.replace(/[^@]/g, ''), match[1]!);
  if ((match = /^precision-increment\/0*\.?(\d+)$/.exec(token))) {
    const places = token.includes('.') ? match[1]! : '';
    return { ...digits('Fraction', places, ''), roundingIncrement: Number(match[1]) };
  }
  match = /^\.(0*)(#*|[*+])(?:\/(@+)(#*)([rs]))?$/.exec(token.replace(/^precision-integer/, '.'));
  if (!match) return undefined;
  const fraction = digits('Fraction', match[1]!, match[2]!);
  if (!match[3]) return fraction;
  const roundingPriority = match[5] === 'r' ? 'morePrecision' : 'lessPrecision';
  return { ...fraction, ...digits('Significant', match[3], match[4]!), roundingPriority };
}

function readToken(token: string, { unit }: NumberFields): NumberFields | undefined {
  const fixed = STEMS.find(([names]) => names.split(' ').includes(token));
  if (fixed) return fixed[1];
  const [, stem = '', option = ''] = /^([a-z-]+)\/([^/]+)$/.exec(token) ?? [];
  const withoutType = option.replace(/^[a-z]+-/, '');
  const simple = ownValue<NumberFields | false>(
    {
      currency: { style: 'currency', currency: option },
      unit: { style: 'unit', unit: option },
      'measure-unit': { style: 'unit', unit: withoutType },
      'per-measure-unit': !!unit && { unit: `${unit}-per-${withoutType}` },
      scale: Number.isFinite(Number(option)) && { scale: Number(option) },
      'numbering-system': { numberingSystem: option },
      'integer-width': /^[*+]0+$/.test(option) && { minimumIntegerDigits: option.length - 1 },
    },
    stem,
  );
  if (simple) return simple;
  if (/^0+$/.test(token)) return { minimumIntegerDigits: token.length };
  const precision = readPrecision(token.replace(/\/w$/, ''));
  return precision && token.endsWith('/w')
    ? { ...precision, trailingZeroDisplay: 'stripIfInteger' }
    : precision;
}

export function readIcuSkeleton(skeleton: string): IcuNumberStyle {
  const fields: NumberFields = {};
  const unread: string[] = [];
  for (const token of skeleton.slice(2).match(/\S+/g) ?? []) {
    const read = readToken(token, fields);
    if (read) Object.assign(fields, read);
    else unread.push(token);
  }
  if (fields.style !== 'currency' && fields.currencyDisplay === 'code')
    unread.push('unit-width-iso-code');
  if (fields.style !== 'percent') return { fields, unread };
  // ICU's percent is a unit like any other, while the style of Intl also multiplies by 100.
  const scale = Number(fields.scale ?? 1);
  if (scale === 1) return { fields: { ...fields, style: 'unit', unit: 'percent' }, unread };
  if (fields.unitDisplay) unread.push(`a ${fields.unitDisplay} percent sign`);
  fields.scale = scale / 100;
  return { fields, unread };
}

/** Adds ICU's defaults: it rounds halves to even, and shows up to six fraction digits. */
export function withIcuDefaults(fields: NumberFields): NumberFields {
  const hasPrecision =
    fields.style === 'currency' ||
    fields.notation === 'compact' ||
    Object.keys(fields).some((name) => /Fraction|Significant/.test(name));
  return {
    ...fields,
    ...(!hasPrecision && { maximumFractionDigits: 6 }),
    roundingMode: fields.roundingMode ?? 'halfEven',
  };
}

/** A decimal pattern with no text of its own and groups of three, such as `#,##0.00`. */
export function readIcuPattern(pattern: string): NumberFields | undefined {
  const [, whole, needed = '', optional = ''] = /^([#,]*[0,]*)(?:\.(0*)(#*))?$/.exec(pattern) ?? [];
  if (!whole || !/^[#0]+(,[#0]{3})*$/.test(whole)) return undefined;
  const zeros = whole.replace(/[^0]/g, '').length;
  // With no 0 before the point, a pattern such as #.00 prints ".50", which Intl cannot.
  if (zeros === 0 && needed) return undefined;
  return {
    ...(zeros > 1 && { minimumIntegerDigits: zeros }),
    ...digits('Fraction', needed, optional),
    useGrouping: whole.includes(',') && 'always',
  };
}
