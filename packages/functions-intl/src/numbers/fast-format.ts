import type { Decimal } from '@mf2kit/runtime/types';

/** For each digit of a number, last first: what to print, by the digit's value. */
type Template = string[][];

/**
 * The fast path. Two numbers with the same sign and as many digits on each side of the point print
 * alike but for those digits. So `Intl` prints the first of each shape, and the others take its
 * separators and affixes. Anything that needs rounding, or words that inflect, goes to `Intl`.
 */
export function withTemplates(formatter: Intl.NumberFormat): (value: Decimal) => string {
  const slow = (value: Decimal): string => formatter.format(value as number);
  const options = formatter.resolvedOptions();
  const { style, maximumFractionDigits = 0 } = options;
  const isPlain =
    (style === 'decimal' || (style === 'currency' && options.currencyDisplay !== 'name')) &&
    options.notation === 'standard' &&
    options.minimumIntegerDigits === 1 &&
    !options.maximumSignificantDigits &&
    (options.roundingIncrement ?? 1) === 1;
  if (!isPlain) return slow;

  const templates = new Map<number, Template>();
  let glyphs: string[] | undefined;

  function learn(value: number, digitCount: number): Template {
    const digitsOf = (sample: number): Intl.NumberFormatPart[] => formatter.formatToParts(sample);
    const isDigits = ({ type }: Intl.NumberFormatPart): boolean =>
      type === 'integer' || type === 'fraction';
    glyphs ??= digitsOf(9876543210)
      .flatMap((part) => (part.type === 'integer' ? [...part.value] : []))
      .reverse();
    // gaps[i] stands before the i-th digit. Zeros that only pad the fraction count as suffix.
    const gaps = [''];
    for (const part of digitsOf(value)) {
      for (const char of part.value) {
        if (isDigits(part) && gaps.length <= digitCount) gaps.push('');
        else gaps[gaps.length - 1] += char;
      }
    }
    const suffix = gaps.pop()!;
    return gaps
      .reverse()
      .map((gap, place) => glyphs!.map((glyph) => gap + glyph + (place ? '' : suffix)));
  }

  return (value) => {
    if (typeof value !== 'number' || !value) return slow(value);
    const size = Math.abs(value);
    let fractionDigits = 0;
    let scale = 1;
    let units: number;
    while ((units = Math.round(size * scale)) / scale !== size) {
      if (++fractionDigits > maximumFractionDigits) return slow(value);
      scale *= 10;
    }
    // Up to 15 digits, the decimal that gives back this double is the one that Intl prints.
    if (units >= 1e15 || scale >= 1e15) return slow(value);

    let digitCount = fractionDigits + 1;
    for (let bound = scale * 10; bound <= units; bound *= 10) digitCount++;
    const shape = (digitCount * 16 + fractionDigits) * (value < 0 ? -1 : 1);
    let template = templates.get(shape);
    if (!template) templates.set(shape, (template = learn(value, digitCount)));

    let text = '';
    for (const cells of template) {
      const rest = Math.floor(units / 10);
      text = cells[units - rest * 10]! + text;
      units = rest;
    }
    return text;
  };
}
