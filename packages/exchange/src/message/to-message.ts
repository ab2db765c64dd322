// The way back from a table: declares what its selectors and placeholders need, and nothing else.
import type {
  Declaration,
  Expression,
  InputDeclaration,
  Literal,
  Markup,
  Message,
  Options,
  VariableRef,
} from '@mf2kit/model';
import {
  looksThrough,
  placeholdersIn,
  type Call,
  type Placeholder,
  type Table,
  type Value,
} from './table.js';

const isRawInput = ({ call, input }: Value): boolean => !call && input !== undefined;

/** For each variable of the caller, what uses it directly: a function, or `undefined` for all else. */
function usesOfInputs({ selectors, rows }: Table): Map<string, (Value | undefined)[]> {
  const uses = new Map<string, (Value | undefined)[]>();
  const seen = new Set<Value>();
  function visit(value: Value, user?: Value): void {
    if (isRawInput(value)) {
      if (!uses.has(value.input!)) uses.set(value.input!, []);
      uses.get(value.input!)!.push(user);
    } else if (!seen.has(value)) {
      seen.add(value);
      if (value.operand) visit(value.operand, value);
      for (const [, option] of value.call?.options ?? []) visit(option);
    }
  }
  for (const selector of selectors) visit(selector);
  for (const { value, markup } of rows.flatMap(({ sentence }) => placeholdersIn(sentence))) {
    if (value) visit(value);
    else for (const [, option] of markup!.options) visit(option);
  }
  return uses;
}

/** An `.input` hides the caller's own value, so it must suit every use of the variable. */
function chooseInputs(uses: ReturnType<typeof usesOfInputs>, table: Table): Map<string, Value> {
  const inputs = new Map<string, Value>();
  for (const [name, users] of uses) {
    const wanted =
      users.find((user) => user?.declaration?.type === 'input') ??
      users.find((user) => user && !user.declaration && table.selectors.includes(user));
    const suits = (user: Value | undefined): boolean =>
      !!user && (user.key === wanted!.key || looksThrough(user.call!.name, wanted!));
    if (wanted && users.every(suits)) inputs.set(name, wanted);
  }
  return inputs;
}

export function toMessage(table: Table): Message {
  const uses = usesOfInputs(table);
  const inputs = chooseInputs(uses, table);
  const taken = new Set(uses.keys());
  const declarations: Declaration[] = [];
  const namesByKey = new Map<string, string>();

  function declare(value: Value, expression: Expression, name: string, type: Declaration['type']) {
    const attributes = value.declaration?.value.attributes;
    const declared = attributes ? { ...expression, attributes } : expression;
    // An `.input` must come before every use of its variable. One with no function needs no other.
    const add = type === 'input' && !value.call ? 'unshift' : 'push';
    declarations[add]({ type, name, value: declared } as InputDeclaration);
    namesByKey.set(value.key, name);
  }

  function referToInput(raw: Value): VariableRef {
    const name = raw.input!;
    const value = inputs.get(name) ?? (raw.declaration && raw);
    const arg: VariableRef = { type: 'variable', name };
    if (value && !namesByKey.has(value.key))
      declare(value, toExpression(arg, value), name, 'input');
    return arg;
  }

  function refer(value: Value): Literal | VariableRef {
    const { key, input, literal, call, declaration } = value;
    if (isRawInput(value)) return referToInput(value);
    if (literal !== undefined && !declaration) return { type: 'literal', value: literal };
    if (inputs.get(input!)?.key === key) return referToInput(value.operand!);
    if (!namesByKey.has(key)) {
      const expression = spellOut(value);
      const isLocal = declaration?.type === 'local';
      const base = isLocal ? declaration.name : `${input ?? ''}_${call!.name.replace(':', '_')}`;
      let name = base;
      for (let count = 2; taken.has(name); count++) name = `${base}_${count}`;
      taken.add(name);
      declare(value, expression, name, 'local');
    }
    return { type: 'variable', name: namesByKey.get(key)! };
  }

  const optionsOf = ({ options }: Call): { options?: Options } =>
    options.length > 0
      ? { options: Object.fromEntries(options.map(([name, value]) => [name, refer(value)])) }
      : {};

  const toExpression = (arg: Expression['arg'], { call }: Value): Expression => ({
    type: 'expression',
    ...(arg && { arg }),
    ...(call && { function: { type: 'function', name: call.name, ...optionsOf(call) } }),
  });

  const spellOut = (value: Value): Expression =>
    toExpression(
      value.call
        ? value.operand && refer(value.operand)
        : { type: 'literal', value: value.literal! },
      value,
    );

  function toNode({ value, markup, attributes }: Placeholder): Expression | Markup {
    const extra = attributes && { attributes };
    if (markup)
      return {
        type: 'markup',
        kind: markup.kind,
        name: markup.name,
        ...optionsOf(markup),
        ...extra,
      };
    const isInline =
      value!.call && !value!.declaration && inputs.get(value!.input!)?.key !== value!.key;
    return {
      ...(isInline ? spellOut(value!) : { type: 'expression', arg: refer(value!) }),
      ...extra,
    };
  }

  const selectors = table.selectors.map((value) => refer(value) as VariableRef);
  const variants = table.rows.map(({ keys, sentence }) => ({
    keys: keys.map((value) =>
      value === undefined ? ({ type: '*' } as const) : ({ type: 'literal', value } as const),
    ),
    value: sentence.map((part) => (typeof part === 'string' ? part : toNode(part))),
  }));
  return selectors.length > 0
    ? { type: 'select', declarations, selectors, variants }
    : { type: 'message', declarations, pattern: variants[0]!.value };
}
