import { nfc } from './read.js';

/** Lasts for one call, so that many missing names do not each search the keys of an object. */
export interface SpellingCache {
  /** For each object, those of its keys that are not in NFC, by that form. */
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
  let others = (cache.spellings ??= new Map<object, Map<string, string>>()).get(record);
  if (!others) {
    cache.spellings.set(record, (others = new Map()));
    for (const key of Object.keys(record).reverse())
      if (nfc(key) !== key) others.set(nfc(key), key);
  }
  const spelling = others.get(name);
  return spelling && record[spelling];
}
