import { Cache } from '../analysis/cache.js';

export const SCALARS = ['string', 'integer', 'number', 'boolean', 'date', 'time', 'datetime'];

/** A scalar, a vector or a matrix. */
export interface Shape {
  element: string;
  /** None for a scalar, one for a vector, two for a matrix. A `*` is `undefined`. */
  sizes: readonly (number | undefined)[];
}

/** A union of shapes. An empty one is the unknown type. */
export type Type = readonly Shape[];

export const UNKNOWN: Type = [];

const SHAPE =
  /^([^\s[\]]+)(?:\s+vector\s*\[\s*(\d+|\*)\s*\]|\s+matrix\s*\[\s*(\d+|\*)\s*(?:,\s*(\d+|\*)\s*)?\])?$/;

function parseShape(text: string): Shape | undefined {
  const [, element, length, rows, columns] = SHAPE.exec(text.trim()) ?? [];
  // matrix[*] is short for matrix[*, *].
  if (!element || (rows && !columns && rows !== '*')) return undefined;
  const sizes = length ? [length] : rows ? [rows, columns ?? '*'] : [];
  return { element, sizes: sizes.map((size) => (size === '*' ? undefined : Number(size))) };
}

/** Reads a type's name, or gives `undefined` if it is malformed. */
export function parseType(name: string): Type | undefined {
  const shapes = name.split('|', 21).map(parseShape);
  if (shapes.length > 20 || !shapes.every((shape) => !!shape)) return undefined;
  return shapes.some(({ element, sizes }) => element === 'unknown' && !sizes.length)
    ? UNKNOWN
    : shapes;
}

const typesByName = /* @__PURE__ */ new Cache<Type>();

/** The type that a signature names. A malformed name gives the unknown type. */
export const typeNamed = (name: string): Type =>
  typesByName.get(name, () => parseType(String(name)) ?? UNKNOWN);

export function printShape({ element, sizes }: Shape): string {
  if (sizes.length === 0) return element;
  const kind = sizes.length === 1 ? 'vector' : 'matrix';
  return `${element} ${kind}[${sizes.map((size) => size ?? '*').join(', ')}]`;
}

export const printType = (type: Type): string => type.map(printShape).join(' | ') || 'unknown';

export const isScalar = (type: Type, element: string): boolean =>
  type.length === 1 && type[0]!.element === element && type[0]!.sizes.length === 0;

export const isNumeric = (element: string): boolean =>
  element === 'integer' || element === 'number';

export const isTemporal = (element: string): boolean =>
  element === 'date' || element === 'time' || element === 'datetime';
