import { MessageDataModelError } from './errors.js';
import { typeOf } from './guards.js';
import { entriesOf, functionOf } from './read.js';
import type { Expression, InputDeclaration, Message } from './types.js';
import { show } from './wording.js';

/** Throws unless `value` has a shape; `path` says where it stands in the model. */
type Shape = (value: unknown, path: string) => void;
type Fields = Record<string, Shape>;

function expect(isRight: unknown, expected: string, value: unknown, path: string): void {
  if (isRight) return;
  const reason = `Expected ${expected} at ${path} but found ${show(value)}`;
  throw new MessageDataModelError('malformed-model', reason);
}

const text: Shape = (value, path) => expect(typeof value === 'string', 'a string', value, path);

const oneOf = (names: string[], value: unknown, path: string): void =>
  expect(names.includes(value as string), names.map(show).join(' or '), value, path);

const object =
  (fields: Fields): Shape =>
  (value, path) => {
    expect(Object(value) === value, 'an object', value, path);
    for (const name in fields) fields[name]!((value as Fields)[name], `${path}.${name}`);
  };

const union =
  (...types: string[]): Shape =>
  (value, path) => {
    object({})(value, path);
    const type = typeOf(value) as string;
    oneOf(types, type, `${path}.type`);
    object(fieldsByType[type]!)(value, path);
    const { arg } = value as Expression;
    if (type === 'expression')
      expect(arg ?? functionOf(value as Expression), 'an operand', arg, `${path}.arg`);
    if (type === 'input') {
      const { name, value: expression } = value as InputDeclaration;
      union('variable')(expression.arg, `${path}.value.arg`);
      oneOf([name], expression.arg.name, `${path}.value.arg.name`);
    }
  };

const optional =
  (shape: Shape): Shape =>
  (value, path) =>
    value === undefined || shape(value, path);

const list =
  (item: Shape, least = 0): Shape =>
  (value, path) => {
    expect(
      Array.isArray(value) && value.length >= least,
      least ? 'a non-empty array' : 'an array',
      value,
      path,
    );
    for (const [index, each] of (value as unknown[]).entries()) item(each, `${path}[${index}]`);
  };

const record = (item: Shape): Shape =>
  optional((value, path) => {
    expect(Object(value) === value && !Array.isArray(value), 'a record', value, path);
    for (const [name, each] of entriesOf(value as Fields)) {
      text(name, path);
      item(each, `${path}.${name}`);
    }
  });

function describeNodes(): Record<string, Fields> {
  const operand = union('literal', 'variable');
  const options = record(operand);
  const attributes = record((value, path) => value === true || union('literal')(value, path));
  const functionRef = optional(union('function'));
  const declaration = { name: text, value: union('expression') };
  const declarations = list(union('input', 'local'));
  const pattern = list(
    (value, path) => typeof value === 'string' || union('expression', 'markup')(value, path),
  );
  return {
    message: { declarations, pattern },
    select: {
      declarations,
      selectors: list(union('variable'), 1),
      variants: list(object({ keys: list(union('literal', '*')), value: pattern })),
    },
    input: declaration,
    local: declaration,
    expression: { arg: optional(operand), function: functionRef, functionRef, attributes },
    markup: {
      kind: (value, path) => oneOf(['open', 'standalone', 'close'], value, path),
      name: text,
      options,
      attributes,
    },
    function: { name: text, options },
    variable: { name: text },
    literal: { value: text },
    '*': {},
  };
}

const fieldsByType = /* @__PURE__ */ describeNodes();

/** Throws a `malformed-model` error that gives the path of the first wrong field. */
export function assertShape(message: unknown): asserts message is Message {
  union('message', 'select')(message, 'message');
}
