export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && !!value;

export const isDate = (value: unknown): value is Date =>
  isObject(value) && typeof value.getTime === 'function';

/**
 * The value inside a `MessageValue`, a boxed primitive or a decimal library's number. Dates stay
 * dates, and Temporal objects, which are tagged, throw from `valueOf`.
 */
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
  const text = (value as { toString?(): unknown } | undefined)?.toString?.();
  // An array's text holds that of each item.
  return typeof text !== 'string' ||
    (Array.isArray(value) ? text.includes('[object ') : text.startsWith('[object '))
    ? undefined
    : text;
}
