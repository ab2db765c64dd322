// The operands and declarations that need more than a name in the table.
import { report, type Formatter } from '../call.js';
import { readVariable, resolve } from '../run.js';
import { isObject, readProperty } from '../values.js';

/** A variable that is declared as another entry, and has a source of its own. */
export const alias: Formatter =
  (_scope, { index, selects }: { index: number; selects?: 1 }) =>
  (_operand, call) => {
    const result = resolve(call, index);
    // An object with no text cannot select, which is a fault of the declaration's operand.
    return selects && result.value && result.key === undefined
      ? report(call, 'bad-operand')
      : result;
  };

export const literal: Formatter = (_scope, text: string) => () => ({ value: text, text });

/** A variable whose name may be a path, or have more than one spelling in Unicode. */
export const variable: Formatter = (_scope, name: string) => (_operand, call) => {
  const values = {
    get found() {
      return lookUp(call.values, name);
    },
  };
  return { value: readVariable({ ...call, values }, 'found') };
};

function lookUp(values: unknown, name: string): unknown {
  const value = readSpelling(values, name);
  return value === undefined && name.includes('.')
    ? name.split('.').reduce(readSpelling, values)
    : value;
}

function readSpelling(holder: unknown, name: string): unknown {
  if (!isObject(holder)) return undefined;
  if (Object.hasOwn(holder, name)) return holder[name];
  // Every object inherits a getter of this name.
  const inherited = name === '__proto__' ? undefined : readProperty(holder, name);
  if (inherited !== undefined) return inherited;
  const spelling = Object.keys(holder).find((key) => key.normalize() === name);
  return spelling && holder[spelling];
}
