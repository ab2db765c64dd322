import type { Decimal } from '@mf2kit/runtime';

/** A printed number's code units, and where its digits are among them, last first. */
type Template = [codes: number[], places: number[]];

/**
 * The fast path. Two numbers with the same sign and as many digits on each side of the point print
 * alike but for those digits. So `Intl` prints the first of each shape, and the others take its
 * separators and affixes. Anything that needs rounding, or words that inflect, goes to `Intl`.
 */
export function withTemplates(
  formatter: Intl.NumberFormat,
  options: Intl.NumberFormatOptions,
): (value: Decimal) => string {
  const slow = (value: Decimal): string => formatter.format(value as number);
  const isSpecial = /IntegerDigits|Significant|Increment|Priority|compact|percent|unit|name/;
  if (!formatter.formatToParts || isSpecial.test(JSON.stringify(options))) return slow;

  const { maximumFractionDigits } = formatter.resolvedOptions();
  const templates: Template[] = [];
  let digits: Template | undefined;

  function learn(value: number, digitCount: number): Template {
    const codes: number[] = [];
    const places: number[] = [];
    for (const { type, value: text } of formatter.formatToParts(value)) {
      for (const char of text) {
        for (const unit of char.split('')) codes.push(unit.charCodeAt(0));
        // Digits beyond the BMP differ in their last unit only. Zeros that pad the fraction stay.
        if ((type === 'integer' || type === 'fraction') && places.length < digitCount)
          places.unshift(codes.length - 1);
      }
    }
    return [codes, places];
  }

  return (value) => {
    if (typeof value !== 'number' || !value) return slow(value);
    const size = Math.abs(value);
    let fractionDigits = 0;
    let scale = 1;
    let units: number;
    while ((units = Math.round(size * scale)) / scale !== size) {
      if (++fractionDigits > maximumFractionDigits!) return slow(value);
      scale *= 10;
    }
    // Up to 15 digits, the decimal that gives back this double is the one that Intl prints.
    if (units >= 1e15 || scale >= 1e15) return slow(value);

    let digitCount = fractionDigits + 1;
    for (let bound = scale * 10; bound <= units; bound *= 10) digitCount++;
    const shape = (fractionDigits * 16 + digitCount) * 2 + (value < 0 ? 1 : 0);
    const [codes, places] = (templates[shape] ??= learn(value, digitCount));
    const [glyphs, glyphPlaces] = (digits ??= learn(9_876_543_210, 10));
    for (const place of places) {
      const rest = Math.floor(units / 10);
      codes[place] = glyphs[glyphPlaces[units - rest * 10]!]!;
      units = rest;
    }
    return String.fromCharCode(...codes);
  };
}
