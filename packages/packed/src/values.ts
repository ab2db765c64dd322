// How the caller's values are read. The rules are the runtime's, which this package cannot import.

/** What may be asked of any value. */
export interface Value {
  [name: PropertyKey]: unknown;
  __lookupGetter__?(name: string): unknown;
}

export const isObject = (value: unknown): value is Value => typeof value === 'object' && !!value;

export const isDate = (value: unknown): value is Date =>
  typeof (value as Value | undefined)?.getTime === 'function';

/** The value inside a boxed primitive or a decimal library's number. */
export const unwrap = (value: unknown): unknown =>
  isObject(value) &&
  typeof value.valueOf === 'function' &&
  !isDate(value) &&
  !value[Symbol.toStringTag]
    ? value.valueOf()
    : value;

/** The text of a value, if it has one that is fit to show: `[object Object]` and `null` are not. */
export function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  const text = (value as Value | undefined)?.toString?.();
  return typeof text === 'string' && !text.includes('[object ') ? text : undefined;
}
