import { isNumeric, isTemporal, SCALARS, type Shape, type Type } from './type.js';

/** Where a value's type comes from, which decides how far it can be trusted. */
export type TypeOrigin =
  /** `@type`, or the text of a literal. */
  | 'declared'
  /** The `result` of a signature. */
  | 'produced'
  /** What the source locale's message does with the variable. */
  | 'original'
  /** What an earlier function of this message takes. */
  | 'inferred';

/** `coerces` means that only some values work, such as a number that is a timestamp for a date. */
export type Compatibility = 'fits' | 'coerces' | 'fails';

/** Compares each alternative of `from` with each of `to`, and gives the best result. */
export function convert(from: Type, to: Type, origin: TypeOrigin): Compatibility {
  if (from.length === 0 || to.length === 0) return 'fits';
  let best: Compatibility = 'fails';
  for (const given of from) {
    for (const wanted of to) {
      const compatibility = convertShape(given, wanted, origin);
      if (compatibility === 'fits') return compatibility;
      if (compatibility === 'coerces') best = compatibility;
    }
  }
  return best;
}

function convertShape(from: Shape, to: Shape, origin: TypeOrigin): Compatibility {
  // A scalar is checked against the element type, whatever the size.
  if (from.sizes.length === 0) return convertScalar(from.element, to.element, origin);
  if (to.sizes.length === 0) {
    if (!SCALARS.includes(to.element)) return 'fits';
    return to.element === 'string' ? 'coerces' : 'fails';
  }
  if (from.sizes.length !== to.sizes.length) return 'fails';
  if (from.sizes.includes(undefined) || to.sizes.includes(undefined)) return 'fits';
  if (from.sizes.some((size, index) => size !== to.sizes[index])) return 'fails';
  return convertScalar(from.element, to.element, origin);
}

function convertScalar(from: string, to: string, origin: TypeOrigin): Compatibility {
  // Any scalar can be shown as a string. A plugin's own types cannot be compared here.
  if (from === to || to === 'string' || !SCALARS.includes(from) || !SCALARS.includes(to)) {
    return 'fits';
  }
  const isDeclared = origin === 'declared';
  if (isNumeric(from) && isNumeric(to)) return isDeclared && to === 'integer' ? 'fails' : 'fits';
  if (isTemporal(from) && isTemporal(to)) {
    return isDeclared && (from === 'time' || (from === 'date' && to === 'time')) ? 'fails' : 'fits';
  }
  // A value that went to :string may still be a number or a date.
  if (from === 'string') return isDeclared || origin === 'produced' ? 'fails' : 'coerces';
  if (isNumeric(from) && isTemporal(to) && !isDeclared && origin !== 'original') return 'coerces';
  return 'fails';
}
