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

const NUMBER_LITERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

/** Reads a number literal with no digit lost. A double holds any 15 digits. */
export function readLiteral(text: string): Decimal {
  // Newer engines would show a string's trailing zeros, whatever the options say.
  const trimmed = text.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');
  return trimmed.length > 15 ? trimmed : +text;
}

/** Prints numbers in ASCII, rounded as the options say. */
const plainPrinter = (options?: object): Intl.NumberFormat =>
  intl('NumberFormat', 'en', { ...options, useGrouping: false });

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
  const plain = select && plainPrinter(options);
  // The fast paths, for positive integers with no options: what `Intl` gave for others like them.
  const groupsByLength: string[][] = [];
  const categoriesByResidue: string[] = [];

  // Intl.PluralRules ignores rounding modes and takes only doubles, so it gets the digits as
  // displayed. No rule looks at more than the last seven before the point.
  function categoryOf(value: Decimal): string {
    const shown = plain!.format(value as number).replace(/\d+(?=\d{7})/, '1');
    const minimumFractionDigits = shown.split('.')[1]?.length;
    return intl('PluralRules', scope.locale, { type: select, minimumFractionDigits }).select(
      +shown,
    );
  }

  return (operand, call) => {
    let value = unwrap(operand) as number;
    if (typeof value === 'string' && NUMBER_LITERAL.test(value)) {
      if (!isFinite(value)) return report(call, 'limit');
      value = readLiteral(value) as number;
    } else if (typeof value !== 'bigint' && (typeof value !== 'number' || isNaN(value))) {
      return undefined;
    }
    if (adjust) value = adjust(value) as number;

    const digits = `${value}`;
    const whole = Number(value) | 0;
    const isPlain = !options && whole === value && whole > 0;
    // A locale with digits of its own has nothing but separators.
    const groups =
      isPlain && (groupsByLength[digits.length] ??= printer.format(value).split(/(\D+)/));
    let end = 0;
    const text =
      groups &&
      groups[0] &&
      groups.reduce(
        (before, group, place) =>
          before + (place % 2 ? group : digits.slice(end, (end += group.length))),
        '',
      );
    // From 1000 up, no rule looks past the last two digits unless both are zero.
    const residue = isPlain && whole % 100 && Math.min(whole, 1000 + (whole % 100));
    return localized(
      scope,
      value,
      printer,
      text,
      digits,
      select &&
        (residue ? (categoriesByResidue[residue] ??= categoryOf(value)) : categoryOf(value)),
    );
  };
}

/** `:integer`. What rounds to zero has no sign. */
export const integer: Formatter = (scope, settings: NumberSettings) =>
  number(scope, settings, (value) =>
    typeof value === 'string' || (typeof value === 'number' && value % 1)
      ? readLiteral(plainPrinter({ maximumFractionDigits: 0 }).format(value as number)) || 0
      : value,
  );
