import type { Call } from '../nodes.js';
import type { NumberFields } from './fields.js';

export interface NumberCall {
  call: Call;
  /** Options that the function only inherits, so that a `:number` before it must set them. */
  inherited?: Record<string, string>;
  /** The fields that MF2 cannot say, as `name: value`. */
  lost: string[];
}

const SHARED =
  /^(signDisplay|useGrouping|minimumIntegerDigits|m(in|ax)imum(Fraction|Significant)Digits|trailingZeroDisplay|rounding(Priority|Increment|Mode))$/;

/** For each function: its own options, the shared ones that it only inherits, and those it lacks. */
const FUNCTIONS: Record<string, { own?: RegExp; inherits?: RegExp; lacks?: RegExp }> = {
  number: { own: /^intl:compact$/ },
  percent: { lacks: /Integer|Increment/ },
  currency: { own: /^(currency|fractionDigits|intl:compact)/, inherits: /signDisplay|mFraction/ },
  unit: { own: /^unit/, inherits: /trailing/ },
};

/** Default values, and fields that `Intl` ignores under another style. */
const NO_EFFECT =
  /^(localeMatcher|compactDisplay|currency\w*|unit\w*|notation: standard|scale: 1|style: decimal)(:|$)/;

/** Rewrites the fields that MF2 says in another way. */
function respell({ style, ...fields }: NumberFields): [name: string, fields: NumberFields] {
  const { scale, useGrouping, minimumFractionDigits: least, maximumFractionDigits: most } = fields;
  let name = style === 'percent' || style === 'currency' || style === 'unit' ? style : 'number';
  if (typeof useGrouping === 'boolean') fields.useGrouping = useGrouping ? 'always' : 'never';
  if (name === 'percent' && scale === 0.01) {
    // A percent sign that does not multiply is the unit `percent`. A unit shows fraction digits by default.
    name = 'unit';
    const digits = most ?? (fields.maximumSignificantDigits ? undefined : (least ?? 0));
    Object.assign(fields, {
      unit: 'percent',
      unitDisplay: undefined,
      scale: 1,
      maximumFractionDigits: digits,
    });
  }
  if (name === 'currency' && most !== undefined && (most === least || most === 0)) {
    fields.fractionDigits = most;
    fields.minimumFractionDigits = fields.maximumFractionDigits = undefined;
  } else if (name !== 'currency' && least === 0 && most !== undefined) {
    fields.minimumFractionDigits = undefined;
  }
  if ((name === 'number' || name === 'currency') && fields.notation === 'compact') {
    fields['intl:compact'] = fields.compactDisplay ?? 'short';
    fields.notation = undefined;
  }
  return [name, fields];
}

/** The function that comes nearest to these `Intl.NumberFormat` options. */
export function toNumberCall(given: NumberFields): NumberCall {
  const [name, fields] = respell(given);
  const { own, inherits, lacks } = FUNCTIONS[name]!;
  const options: Record<string, string> = {};
  let inherited: Record<string, string> | undefined;
  const lost: string[] = [];
  for (const [field, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (inherits?.test(field)) (inherited ??= {})[field] = `${value}`;
    else if (own?.test(field) || (SHARED.test(field) && !lacks?.test(field)))
      options[field] = `${value}`;
    else if (!NO_EFFECT.test(`${field}: ${value}`)) lost.push(`${field}: ${value}`);
  }
  const names = Object.keys(options);
  if (name === 'number' && names.length === 1 && options.maximumFractionDigits === '0')
    return { call: { name: 'integer' }, lost };
  return { call: names.length ? { name, options } : { name }, inherited, lost };
}
