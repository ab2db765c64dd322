// The operands and declarations that need more than a name in the table.
import { report, type Formatter } from '../call.js';
import { readVariable, resolve } from '../run.js';
import { isObject } from '../values.js';

/** A variable that is declared as another entry, and has a source of its own. */
export const alias: Formatter =
  (_scope, { index, selects }: { index: number; selects?: 1 }) =>
  (_operand, call) => {
    const { source } = call;
    let result = resolve(call, index);
    // An object with no text cannot select, which is a fault of the declaration's operand.
    if (selects && result.value && result.key === undefined) result = report(call, 'bad-operand');
    call.source = source;
    return result;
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
  const inherited =
    name !== '__proto__' && holder.__lookupGetter__?.(name) ? holder[name] : undefined;
  if (inherited !== undefined) return inherited;
  const spelling = Object.keys(holder).find((key) => key.normalize() === name);
  return spelling && holder[spelling];
}

/** The function of the entry `index`, with the value of the entry `from` as its operand. */
export const chained: Formatter = (scope, { index, from }: { index: number; from: number }) => {
  const [formatter, source, , settings] = scope.table[index]!;
  // In malformed data, two references to follow at each step would take exponential time.
  if ('index' in Object(settings)) throw new TypeError('A chained entry must be a function');
  const step = formatter(scope, settings as never);
  return (_operand, call) => {
    const { value } = resolve(call, from);
    call.source = source;
    return step(value, call);
  };
};
