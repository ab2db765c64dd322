import { isNumeric, isTemporal, SCALARS, type Shape, type Type } from './type.js';

/** Where a value's type comes from, which decides how far it can be trusted. */
export type Basis =
  /** `@type`, or the text of a literal. */
  | 'declared'
  /** The `result` of a signature. */
  | 'produced'
  /** What the source locale's message does with the variable. */
  | 'original'
  /** What an earlier function of this message takes. */
  | 'inferred';

/** `coerces`: it works only because the runtime is lenient, as with a timestamp for a date. */
export type Verdict = 'fits' | 'coerces' | 'fails';

/** The best that any pair of alternatives gives. */
export function convert(from: Type, to: Type, basis: Basis): Verdict {
  if (from.length === 0 || to.length === 0) return 'fits';
  let best: Verdict = 'fails';
  for (const given of from) {
    for (const wanted of to) {
      const verdict = convertShape(given, wanted, basis);
      if (verdict === 'fits') return verdict;
      if (verdict === 'coerces') best = verdict;
    }
  }
  return best;
}

function convertShape(from: Shape, to: Shape, basis: Basis): Verdict {
  // A scalar is checked against the element type, whatever the size.
  if (from.sizes.length === 0) return convertScalar(from.element, to.element, basis);
  if (to.sizes.length === 0) {
    if (!SCALARS.includes(to.element)) return 'fits';
    return to.element === 'string' ? 'coerces' : 'fails';
  }
  if (from.sizes.length !== to.sizes.length) return 'fails';
  if (from.sizes.includes(undefined) || to.sizes.includes(undefined)) return 'fits';
  if (from.sizes.some((size, index) => size !== to.sizes[index])) return 'fails';
  return convertScalar(from.element, to.element, basis);
}

function convertScalar(from: string, to: string, basis: Basis): Verdict {
  // Every scalar has a text, and only a plugin knows what its own types take.
  if (from === to || to === 'string' || !SCALARS.includes(from) || !SCALARS.includes(to)) {
    return 'fits';
  }
  const isDeclared = basis === 'declared';
  if (isNumeric(from) && isNumeric(to)) return isDeclared && to === 'integer' ? 'fails' : 'fits';
  if (isTemporal(from) && isTemporal(to)) {
    return isDeclared && (from === 'time' || (from === 'date' && to === 'time')) ? 'fails' : 'fits';
  }
  // That :string took a value says little about it: it may well be a number or a date.
  if (from === 'string') return isDeclared || basis === 'produced' ? 'fails' : 'coerces';
  if (isNumeric(from) && isTemporal(to) && !isDeclared && basis !== 'original') return 'coerces';
  return 'fails';
}
