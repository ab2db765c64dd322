import type { Signature, ValueType } from '@mf2kit/runtime';
import { typeNamed, type Shape, type Type } from '../types/type.js';
import { accepts, fieldsOf, optionType } from './signature.js';

const MOMENTS = ['2025-03-14T15:09:26Z', '2025-11-02T08:30:00Z'];

const SCALAR_SAMPLES: Readonly<Record<string, readonly unknown[]>> = {
  // Two samples each of a name, a currency, a unit and a time zone.
  string: ['Alex', 'Sam', 'USD', 'EUR', 'meter', 'liter', 'UTC', 'Asia/Tokyo'],
  integer: [3, 5, 1, 0],
  number: [3, 5, 1, 0],
  boolean: [true, false],
  date: MOMENTS,
  time: MOMENTS,
  datetime: MOMENTS,
  duration: ['PT1H30M', 'P2D'],
};

const NAMED_SAMPLES: Readonly<Record<string, readonly unknown[]>> = {
  currency: ['USD', 'EUR'],
  timeZone: ['UTC', 'Asia/Tokyo'],
  calendar: ['gregory', 'buddhist'],
};

/** A list that is declared longer than this gets no sample. */
const MAX_ITEMS = 100;

const own = <T>(record: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

function samplesOfShape({ element, sizes }: Shape): readonly unknown[] {
  const [size, ...rest] = sizes;
  if (sizes.length === 0)
    return own(SCALAR_SAMPLES, element === 'unknown' ? 'string' : element) ?? [];
  const items = samplesOfShape({ element, sizes: rest });
  const length = size ?? 2;
  if (items.length === 0 || length > MAX_ITEMS) return [];
  return [length, 1].map((period) => Array.from({ length }, (_, at) => items[(at % period) % 2]));
}

export const samplesOfType = (type: Type): readonly unknown[] =>
  type.length ? type.flatMap(samplesOfShape) : SCALAR_SAMPLES.string!;

/** Values that a signature's type takes. */
export function samplesFor(type: ValueType, optionName = ''): unknown[] {
  const offered = [...(type.values ?? []), ...(own(NAMED_SAMPLES, optionName) ?? [])];
  return [...offered, ...samplesOfType(typeNamed(type.name))].filter((each) => accepts(type, each));
}

/** Wraps a number as `{ value, currency }`, if the function wants an option from its operand. */
export function withFields(
  value: unknown,
  signature: Signature,
  isWritten: (name: string) => boolean,
  choice = 0,
): unknown {
  const fields = fieldsOf(signature).filter((name) => !isWritten(name));
  if (fields.length === 0) return value;
  const sampleOf = (name: string): unknown => {
    const samples = samplesFor(optionType(signature, name)!, name);
    return samples[choice] ?? samples[0];
  };
  return { value, ...Object.fromEntries(fields.map((name) => [name, sampleOf(name)])) };
}
