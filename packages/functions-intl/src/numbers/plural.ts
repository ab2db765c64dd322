/** The plural category of a safe integer, or of digits as they are displayed. */
export type PluralSelector = (displayed: number | string) => string;

/** Keeps the last digits, and replaces those before them with 0 if all are zero, or else 1. */
const shorten = (digits: string, kept: number): string =>
  digits.length > kept
    ? Number(/[1-9]/.test(digits.slice(0, -kept))) + digits.slice(-kept)
    : digits;

/**
 * `Intl.PluralRules` ignores rounding modes and takes only doubles, so it is given the digits as
 * displayed, cut to what CLDR's rules can tell apart: seven before the point, and after it the
 * last two, with and without trailing zeros.
 */
export function pluralSelector(
  createRules: (fractionDigits: number) => Intl.PluralRules,
): PluralSelector {
  const rulesByFractionDigits: Intl.PluralRules[] = [];
  const select = (value: number, fractionDigits: number): string =>
    (rulesByFractionDigits[fractionDigits] ??= createRules(fractionDigits)).select(value);
  const byResidue = Array<string>(1100);

  return (displayed) => {
    if (typeof displayed === 'string') {
      const [whole, fraction = ''] = displayed.replace('-', '').split('.');
      const tail = shorten(fraction.replace(/0{3,}$/, '000'), 5);
      return select(Number(`${shorten(whole!, 7)}.${tail}`), tail.length);
    }
    // From 1000 up, no rule looks past the last two digits unless both are zero.
    const size = Math.abs(displayed);
    const residue = size < 1000 ? size : size % 100 && 1000 + (size % 100);
    if (size && !residue) return select(size, 0);
    return (byResidue[residue] ??= select(residue, 0));
  };
}
