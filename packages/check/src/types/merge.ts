import { isNumeric, isScalar, isTemporal, printShape, type Shape, type Type } from './type.js';

/** The type of a variable that is used as both `first` and `second`. */
export function mergeTypes(first: Type, second: Type): Type {
  if (first === second || second.length === 0) return first;
  if (first.length === 0 || isScalar(first, 'string')) return second;
  if (isScalar(second, 'string')) return first;
  const common = first.flatMap((one) => second.flatMap((other) => mergeShapes(one, other) ?? []));
  // Two uses with no common type may be in different variants, so both types are kept.
  const shapes = common.length > 0 ? common : [...first, ...second];
  return [...new Map(shapes.map((shape) => [printShape(shape), shape])).values()];
}

function mergeShapes(one: Shape, other: Shape): Shape | undefined {
  if (one.sizes.length !== other.sizes.length) return undefined;
  const sizes = one.sizes.map((size, index) => size ?? other.sizes[index]);
  if (sizes.some((size, index) => size !== (other.sizes[index] ?? size))) return undefined;
  const element = mergeScalars(one.element, other.element);
  return element === undefined ? undefined : { element, sizes };
}

function mergeScalars(one: string, other: string): string | undefined {
  if (one === other || other === 'string' || other === 'unknown') return one;
  if (one === 'string' || one === 'unknown') return other;
  if (isNumeric(one) && isNumeric(other)) return 'integer';
  return isTemporal(one) && isTemporal(other) ? 'datetime' : undefined;
}
