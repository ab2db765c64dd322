import type { Markup, Message } from '@mf2kit/model';
import { entriesOf, nfc } from '@mf2kit/model/internal';
import { parseCst } from '@mf2kit/parser/cst';
import { traceFlow, type Flow } from './analysis/flow.js';
import { markupOf, outlineOf } from './analysis/outline.js';
import { fieldsOf, keyType } from './analysis/signature.js';
import type { CheckOptions } from './diagnostic.js';
import { printType } from './types/type.js';

export interface InputVariable {
  name: string;
  /** Such as `number` or `integer vector[3]`. An inferred `string` is any value that can be shown. */
  type: string;
  /** The type is from `@type`, not from the functions that take the variable. */
  isDeclared: boolean;
  /** The keys and option values that mean something to the message. Others may be allowed. */
  values?: string[];
  /** The fields that the value must have: with `['currency']`, it is `{ value, currency }`. */
  fields?: string[];
}

export interface InputMarkup {
  name: string;
  kinds: Markup['kind'][];
  options: string[];
}

export interface MessageInputs {
  variables: InputVariable[];
  markup: InputMarkup[];
}

/** What a message needs from its caller, in the order of first use. A syntax error hides only the broken part. */
export function inputsOf(
  source: string | Message,
  { functions }: Pick<CheckOptions, 'functions'>,
): MessageInputs {
  const message = typeof source === 'string' ? parseCst(source).message : source;
  const flow = traceFlow(message, functions);
  const values = offeredValues(message, flow);
  const fields = neededFields(flow);
  const variables = Array.from(outlineOf(flow).variables, ([name, { type, isDeclared }]) => {
    const variable: InputVariable = { name, type: printType(type), isDeclared };
    if (values.get(name)?.size) variable.values = [...values.get(name)!];
    if (fields.get(name)?.size) variable.fields = [...fields.get(name)!];
    return variable;
  });
  return { variables, markup: listMarkup(flow) };
}

function addTo<T>(sets: Map<string, Set<T>>, name: string, items: Iterable<T>): void {
  if (!sets.has(name)) sets.set(name, new Set());
  for (const item of items) sets.get(name)!.add(item);
}

function offeredValues(
  message: Message,
  { requirements, selectors }: Flow,
): Map<string, Set<string>> {
  const values = new Map<string, Set<string>>();
  for (const { value, valueType } of requirements) {
    if (value.passesInput && valueType?.name === 'string')
      addTo(values, value.input!, valueType.values ?? []);
  }
  selectors.forEach(({ input, passesInput, madeBy }, index) => {
    const type = keyType(madeBy?.signature);
    // A function with a fixed list of keys, such as "few", computes them: they are not values to pass.
    if (!passesInput || type?.name !== 'string' || type.values || message.type !== 'select') return;
    const keys = message.variants.map((variant) => variant.keys[index]);
    addTo(
      values,
      input!,
      keys.flatMap((key) => (key?.type === 'literal' ? key.value : [])),
    );
  });
  return values;
}

function neededFields({ steps }: Flow): Map<string, Set<string>> {
  const fields = new Map<string, Set<string>>();
  for (const { operand, signature, options } of steps) {
    if (!signature || !operand?.input || operand.madeBy) continue;
    const unset = fieldsOf(signature).filter(
      (field) => !options.some(({ name }) => name === field),
    );
    addTo(fields, operand.input, unset);
  }
  return fields;
}

function listMarkup(flow: Flow): InputMarkup[] {
  const kinds = new Map<string, Set<Markup['kind']>>();
  const options = new Map<string, Set<string>>();
  for (const node of markupOf(flow)) {
    const names = entriesOf(node.options).map(([name]) => nfc(name));
    addTo(kinds, nfc(node.name), [node.kind]);
    addTo(
      options,
      nfc(node.name),
      names.filter((name) => !name.startsWith('u:')),
    );
  }
  return Array.from(kinds, ([name, each]) => ({
    name,
    kinds: [...each],
    options: [...options.get(name)!],
  }));
}
