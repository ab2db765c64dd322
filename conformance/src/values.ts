export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isStringList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Equality of JSON values, in which a field that is `undefined` counts as absent. */
export function isEqual(left: unknown, right: unknown): boolean {
  const pending = [[left, right]];
  for (const [a, b] of pending) {
    if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
      a.forEach((item, index) => pending.push([item, b[index]]));
    } else if (isRecord(a) && isRecord(b)) {
      for (const key of Object.keys({ ...a, ...b })) pending.push([own(a, key), own(b, key)]);
    } else if (a !== b) {
      return false;
    }
  }
  return true;
}

export const own = <Value>(record: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;
