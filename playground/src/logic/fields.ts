import type { InputVariable } from '@mf2kit/check';

export type FieldKind = 'text' | 'number' | 'boolean' | 'date' | 'list' | 'any';

/** The input for one variable. */
export interface Field extends InputVariable {
  kind: FieldKind;
  text: string;
  /** Whether the message is given the value at all. */
  isSet: boolean;
}

export function kindOf({ type, fields }: InputVariable): FieldKind {
  if (fields) return 'any';
  if (/ (vector|matrix)\[/.test(type)) return 'list';
  if (type === 'number' || type === 'integer') return 'number';
  if (/^(date|time|datetime)\b/.test(type)) return 'date';
  if (type === 'boolean') return 'boolean';
  return type === 'string' ? 'text' : 'any';
}

/** The value that a field's text stands for. What fits no type stays text, for the runtime to judge. */
export function readValue(kind: FieldKind, text: string): unknown {
  if (kind === 'text') return text;
  const trimmed = text.trim();
  if (kind === 'list' && !trimmed.startsWith('[')) {
    return trimmed ? trimmed.split(',').map((item) => readValue('any', item.trim())) : [];
  }
  try {
    const value: unknown = JSON.parse(trimmed);
    // The functions read a string of digits exactly, where a double would round it.
    const isRounded = typeof value === 'number' && trimmed.length > 15 && `${value}` !== trimmed;
    return isRounded || value === Infinity || value === -Infinity ? trimmed : value;
  } catch {
    return kind === 'any' ? text : trimmed;
  }
}

/** The plainest text that `readValue` reads as the value. */
export function writeValue(kind: FieldKind, value: unknown): string {
  const json = JSON.stringify(value) ?? '';
  if (kind === 'text') return typeof value === 'string' ? value : json;
  const plain = Array.isArray(value) ? value.join(', ') : `${value}`;
  return JSON.stringify(readValue(kind, plain)) === json ? plain : json;
}

export function fieldsFor(
  variables: readonly InputVariable[],
  typed: ReadonlyMap<string, string | null>,
  samples: Record<string, unknown> = {},
): Field[] {
  return variables.map((variable) => {
    const { name } = variable;
    const kind = kindOf(variable);
    const sample = Object.hasOwn(samples, name) ? writeValue(kind, samples[name]) : '';
    return { ...variable, kind, text: typed.get(name) ?? sample, isSet: typed.get(name) !== null };
  });
}

export const valuesOf = (fields: readonly Field[]): Record<string, unknown> =>
  Object.fromEntries(
    fields
      .filter(({ isSet }) => isSet)
      .map(({ name, kind, text }) => [name, readValue(kind, text)]),
  );

/** A number field's text after a step up or down, with as many decimals as it had. */
export function step(text: string, by: 1 | -1): string {
  const trimmed = text.trim();
  if (/^-?\d+$/.test(trimmed)) return `${BigInt(trimmed) + BigInt(by)}`;
  const decimals = /^-?\d{1,9}\.(\d{1,6})$/.exec(trimmed)?.[1];
  return decimals ? (Number(trimmed) + by).toFixed(decimals.length) : trimmed ? text : '0';
}
