import { nfc } from './read.js';

/** The value of a variable: the property `name`, or else the dotted path that it spells. */
export function lookUp(values: unknown, name: string): unknown {
  const value = readProperty(values, name);
  return value === undefined && name.includes('.')
    ? name.split('.').reduce(readProperty, values)
    : value;
}

/** An own property in any spelling, or a getter of the object's class. */
function readProperty(holder: unknown, name: string): unknown {
  if (typeof holder !== 'object' || !holder) return undefined;
  const record = holder as Record<string, unknown>;
  if (Object.prototype.hasOwnProperty.call(record, name)) return record[name];
  // The last prototype of a chain is Object.prototype, of this realm or another: it is left out.
  let above = Object.getPrototypeOf(record) as object | null;
  for (let next; above && (next = Object.getPrototypeOf(above)); above = next) {
    if (Object.getOwnPropertyDescriptor(above, name)?.get) return record[name];
  }
  const spelling = Object.keys(record).find((key) => nfc(key) === name);
  return spelling && record[spelling];
}
