// A unit's id names its message and its form, since platforms drop whatever else we could add:
// `inbox.files::count.few::gender.female`.
import type { Key } from '../message/table.js';

export interface UnitId {
  id: string;
  selectors: string[];
  keys: Key[];
}

const CATCHALL = 'other';

const toCode = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}_`;

/** An underscore is escaped only where it would be read as the start of an escape. */
export const escapeWith = (text: string, unsafe: RegExp): string =>
  (text.includes('_x') ? text.replace(/_(?=x[\dA-F])/g, toCode) : text).replace(unsafe, toCode);

export const unescape = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\dA-F]{2,4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : text;

/** Colons that could be taken for the separator, and what XML or PO cannot hold or would trim. */
const UNSAFE_IN_ID = /:(?=:|$)|[\0-\x1f\x7f\ufffe\uffff]|^ | $|\p{Cs}/gu;
const UNSAFE_IN_KEY = /[:\0-\x20\x7f\ufffe\uffff]|\p{Cs}/gu;

export function printKey(key: Key, unsafe = UNSAFE_IN_KEY): string {
  if (key === undefined) return CATCHALL;
  return key === CATCHALL ? toCode('o') + key.slice(1) : escapeWith(key, unsafe) || '_x00_';
}

export const readKey = (text: string): Key =>
  text === CATCHALL ? undefined : unescape(text).replace(/^\0$/, '');

export function printUnitId({ id, selectors, keys }: UnitId): string {
  let text = escapeWith(id, UNSAFE_IN_ID) || '_x00_';
  selectors.forEach((name, at) => (text += `::${escapeWith(name, /\./g)}.${printKey(keys[at])}`));
  return text;
}

/** The same id in the characters that XLIFF 2 allows. `readUnitId` reads both. */
export const toNameToken = (unitId: string): string => unitId.replace(/[^\w.:-]/g, toCode);

const NOTHING: never[] = [];

const readId = (text: string): string => (text === '_x00_' ? '' : unescape(text));

export function readUnitId(text: string): UnitId | undefined {
  if (!text.includes('::')) return { id: readId(text), selectors: NOTHING, keys: NOTHING };
  const all = text.split('::');
  const parts = all.slice(1);
  if (parts.some((part) => part.indexOf('.') < 1)) return undefined;
  return {
    id: readId(all[0]!),
    selectors: parts.map((part) => unescape(part.slice(0, part.indexOf('.')))),
    keys: parts.map((part) => readKey(part.slice(part.indexOf('.') + 1))),
  };
}
