import { MessageDataModelError } from './errors.js';
import { entriesOf, functionOf } from './read.js';
import type { Expression, InputDeclaration, Message } from './types.js';
import { show } from './wording.js';

/** Throws unless `value` has a shape; `path` says where it stands in the model. */
type Shape = (value: unknown, path: string) => void;
type Fields = Record<string, Shape>;

function describeMessage(): (value: unknown) => void {
  function expect(isRight: unknown, expected: string, value: unknown, path: string): void {
    if (!isRight) {
      const reason = `Expected ${expected} at ${path} but found ${show(value)}`;
      throw new MessageDataModelError('malformed-model', reason);
    }
  }

  const text: Shape = (value, path) => expect(typeof value === 'string', 'a string', value, path);

  const oneOf =
    (...names: string[]): Shape =>
    (value, path) =>
      names.includes(value as string) || expect(false, names.map(show).join(' or '), value, path);

  const object =
    (fields: Fields): Shape =>
    (value, path) => {
      expect(Object(value) === value, 'an object', value, path);
      for (const key in fields) fields[key]!((value as Fields)[key], `${path}.${key}`);
    };

  const union =
    (...types: string[]): Shape =>
    (value, path) => {
      object({ type: oneOf(...types) })(value, path);
      const { type, arg } = value as Omit<Expression, 'type'> & { type: string };
      object(fieldsByType[type]!)(value, path);
      if (type === 'expression')
        expect(arg ?? functionOf(value as Expression), 'an operand', arg, `${path}.arg`);
      if (type === 'input') {
        const declared = object({
          type: oneOf('variable'),
          name: oneOf((value as InputDeclaration).name),
        });
        declared((value as InputDeclaration).value.arg, `${path}.value.arg`);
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
      for (const [key, each] of (value as unknown[]).entries()) item(each, `${path}[${key}]`);
    };

  const record = (item: Shape): Shape =>
    optional((value, path) => {
      expect(Object(value) === value && !Array.isArray(value), 'a record', value, path);
      for (const [key, each] of entriesOf(value as Fields)) {
        text(key, path);
        item(each, `${path}.${key}`);
      }
    });

  const options = record(union('literal', 'variable'));
  const attributes = record((value, path) => value === true || union('literal')(value, path));
  const declarations = list(union('input', 'local'));
  const pattern = list(
    (value, path) => typeof value === 'string' || union('expression', 'markup')(value, path),
  );
  const fieldsByType: Record<string, Fields> = {
    message: { declarations, pattern },
    select: {
      declarations,
      selectors: list(union('variable'), 1),
      variants: list(object({ keys: list(union('literal', '*')), value: pattern })),
    },
    input: { name: text, value: union('expression') },
    local: { name: text, value: union('expression') },
    expression: {
      arg: optional(union('literal', 'variable')),
      function: optional(union('function')),
      functionRef: optional(union('function')),
      attributes,
    },
    markup: { kind: oneOf('open', 'standalone', 'close'), name: text, options, attributes },
    function: { name: text, options },
    variable: { name: text },
    literal: { value: text },
    '*': {},
  };
  return (value) => union('message', 'select')(value, 'message');
}

/** Throws a `malformed-model` error that gives the path of the first wrong field. */
export const assertShape: (message: unknown) => asserts message is Message =
  /* @__PURE__ */ describeMessage();
