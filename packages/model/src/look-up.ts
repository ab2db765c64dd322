import { nfc } from './read.js';

/** Lasts for one call, so that many missing names do not each search the keys of a large object. */
export interface SpellingCache {
  /** For each large object, its keys by their NFC form. */
  spellings?: Map<object, Map<string, string>>;
}

/** The value of a variable: the property `name`, or else the dotted path that it spells. */
export function lookUp(values: unknown, name: string, cache: SpellingCache = {}): unknown {
  const value = readProperty(values, name, cache);
  return value === undefined && name.includes('.')
    ? name.split('.').reduce((holder, key) => readProperty(holder, key, cache), values)
    : value;
}

/** An own property in any spelling, or a getter of the object's class. */
function readProperty(holder: unknown, name: string, cache: SpellingCache): unknown {
  if (typeof holder !== 'object' || !holder) return undefined;
  const record = holder as Record<string, unknown>;
  if (Object.prototype.hasOwnProperty.call(record, name)) return record[name];
  // The last prototype of a chain is Object.prototype, of this realm or another: it is left out.
  let above = Object.getPrototypeOf(record) as object | null;
  for (let next; above && (next = Object.getPrototypeOf(above)); above = next) {
    if (Object.getOwnPropertyDescriptor(above, name)?.get) return record[name];
  }
  const spelling = findSpelling(record, name, cache);
  return spelling && record[spelling];
}

function findSpelling(record: object, name: string, cache: SpellingCache): string | undefined {
  const known = cache.spellings?.get(record);
  if (known) return known.get(name);
  const keys = Object.keys(record);
  const found = keys.find((key) => nfc(key) === name);
  // Reversed, so that the first of two spellings wins here too.
  if (keys.length > 30)
    (cache.spellings ??= new Map()).set(
      record,
      new Map(keys.reverse().map((key) => [nfc(key), key])),
    );
  return found;
}
