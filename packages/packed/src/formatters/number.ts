import { report, type Formatter, type Scope, type Step } from '../call.js';
import { intl, localized } from '../intl.js';
import { unwrap } from '../values.js';

/** A string holds a number that is too long for a double. */
export type Decimal = number | bigint | string;

export interface NumberSettings {
  options?: Intl.NumberFormatOptions;
  /** Set if it is a selector. It then shows at most seven fraction digits. */
  select?: Intl.PluralRuleType;
}

/** Reads a number literal with no digit lost. A double holds any 15 digits. */
export function readLiteral(text: string): Decimal {
  // Newer engines would show a string's trailing zeros, whatever the options say.
  const trimmed = text.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');
  return trimmed.length > 15 ? trimmed : +text;
}

/** Digits in groups of three. Engines turn small numbers into text far faster than large ones. */
const grouped = (whole: number, separator: string): string =>
  whole < 1000
    ? `${whole}`
    : grouped((whole / 1000) | 0, separator) + separator + `${1000 + (whole % 1000)}`.slice(1);

/**
 * `:number` and `:percent`. It takes a number, a BigInt, or a string in the syntax of a JSON number.
 * @param adjust Makes the value of the operand, for the functions that are built on this one.
 */
export function number(
  scope: Scope,
  { options, select }: NumberSettings,
  adjust?: (value: Decimal) => Decimal,
): Step {
  const printer = intl('NumberFormat', scope.locale, options);
  // The fast path, for positive integers with no options, learns these from `Intl`. Languages differ
  // in whether they split four or five digits. Other digits, or groups of two, do not match.
  const samples = [1e3, 1e4, 1e5].map((each) => /^10*(\D?)000$/.exec(printer.format(each)));
  // By residue, and each by its own name.
  const categories: Record<number | string, string> = {};

  // Intl.PluralRules ignores rounding modes and takes only doubles, so it gets the digits as
  // displayed. No rule looks at more than the last seven before the point.
  function categoryOf(value: Decimal): string {
    const shown = intl('NumberFormat', 'en', { ...options, useGrouping: false })
      .format(value as number)
      .replace(/\d+(?=\d{7})/, '1');
    const category = intl('PluralRules', scope.locale, {
      type: select,
      minimumFractionDigits: shown.split('.')[1]?.length,
    }).select(+shown);
    // `Intl` makes a new string each time. One that has been a key is far quicker to compare.
    return (categories[category] ??= category);
  }

  return (operand, call) => {
    let value = unwrap(operand) as number;
    if (typeof value === 'string' && /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(value)) {
      if (!isFinite(value)) return report(call, 'limit');
      value = readLiteral(value) as number;
    } else if (typeof value !== 'bigint' && (typeof value !== 'number' || isNaN(value))) {
      return undefined;
    }
    if (adjust) value = adjust(value) as number;

    const key = typeof value === 'bigint' ? Number(value) : value;
    const whole = key | 0;
    const isPlain = !options && whole === key && whole > 0;
    const sample = isPlain && samples[+(whole > 9999) + +(whole > 99_999)];
    // From 1000 up, no rule looks past the last three digits unless all are zero.
    const residue = isPlain && whole % 1000 && Math.min(whole, 1000 + (whole % 1000));
    return localized(
      scope,
      value,
      printer,
      sample && grouped(whole, sample[1]!),
      key,
      select && (residue ? (categories[residue] ??= categoryOf(value)) : categoryOf(value)),
    );
  };
}

const ROUNDED = { maximumFractionDigits: 0, useGrouping: false };

/** `:integer`. What rounds to zero has no sign. */
export const integer: Formatter = (scope, settings: NumberSettings) =>
  number(scope, settings, (value) =>
    typeof value === 'string' || (typeof value === 'number' && value % 1)
      ? readLiteral(intl('NumberFormat', 'en', ROUNDED).format(value as number)) || 0
      : value,
  );
