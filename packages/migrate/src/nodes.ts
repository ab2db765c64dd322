import type { Expression, FunctionRef, Pattern, VariableRef } from '@mf2kit/model';

/** A function and its literal options. */
export interface Call {
  name: string;
  options?: Record<string, string>;
}

export const variable = (name: string): VariableRef => ({ type: 'variable', name });

function functionRef({ name, options = {} }: Call): FunctionRef {
  const entries = Object.entries(options).map(([key, value]) => [key, { type: 'literal', value }]);
  return {
    type: 'function',
    name,
    ...(entries.length && { options: Object.fromEntries(entries) }),
  };
}

export const expression = (name: string, call?: Call): Expression & { arg: VariableRef } => ({
  type: 'expression',
  arg: variable(name),
  ...(call && { function: functionRef(call) }),
});

/** Joins neighbouring texts and drops empty ones, as the data model asks. */
export function joinText<Part = Pattern[number]>(
  parts: readonly (string | Part)[],
): (string | Part)[] {
  const joined: (string | Part)[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + part;
    else if (part !== '') joined.push(part);
  }
  return joined;
}

/** Takes `wanted`, or if it is taken, the first free one of `wanted_2`, `wanted_3`… */
export function takeName(taken: Set<string>, wanted: string): string {
  let name = wanted;
  // After nine tries it jumps ahead, so that many equal names do not take quadratic time.
  for (let count = 2; taken.has(name); count = count === 9 ? taken.size + 9 : count + 1)
    name = `${wanted}_${count}`;
  taken.add(name);
  return name;
}
