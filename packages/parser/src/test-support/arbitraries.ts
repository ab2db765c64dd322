import fc from 'fast-check';

const piecesOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((list) => list.join(''));

/** Strings that come close enough to MF2 to reach every part of the parser. */
export const nearlyMf2 = fc.oneof(
  fc.string({ unit: 'binary' }),
  piecesOf(
    ...'{}|\\$:#/@=*., \n\0\u200e\u3000\ud800é1a',
    '{{',
    '}}',
    '.input ',
    '.local ',
    '.match ',
    '{$a}',
    '{$a :f}',
    '$a ',
    '* {{x}}',
    ' o=1',
  ),
);

const name = fc.constantFrom(
  'a',
  'b',
  '__proto__',
  'constructor',
  '+x',
  'é',
  'عدد',
  '🥔',
  'a.b-c1',
);
const identifier = fc.oneof(
  name,
  fc.tuple(name, name).map((names) => names.join(':')),
);
const text = piecesOf(...'{}|\\$:*. \n\u200e\u3000\ud800é1a', '.input');
const literal = text.map((value) => ({ type: 'literal', value }));
const variable = name.map((value) => ({ type: 'variable', name: value }));
const operand = fc.oneof(literal, variable);
const recordOf = (value) =>
  fc.array(fc.tuple(identifier, value), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
const node = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });

const options = recordOf(operand);
const attributes = recordOf(fc.oneof(literal, fc.constant(true)));
const called = node({ type: fc.constant('function'), name: identifier, options }, ['type', 'name']);
const expressionOf = (arg, needed) =>
  node({ type: fc.constant('expression'), arg, function: called, attributes }, ['type', needed]);
const expression = fc.oneof(expressionOf(operand, 'arg'), expressionOf(operand, 'function'));
const kind = fc.constantFrom('open', 'close', 'standalone');
const markup = node({ type: fc.constant('markup'), kind, name: identifier, options, attributes }, [
  'type',
  'kind',
  'name',
]);
const pattern = fc
  .tuple(fc.array(fc.tuple(text, fc.oneof(expression, markup)), { maxLength: 3 }), text)
  .map((parts) => parts.flat(2).filter(Boolean));
const declarations = fc.array(
  fc.oneof(
    expressionOf(variable, 'arg').map((value) => ({ type: 'input', name: value.arg.name, value })),
    node({ type: fc.constant('local'), name, value: expression }),
  ),
  { maxLength: 2 },
);
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const variants = some(
  node({ keys: some(fc.oneof(literal, fc.constant({ type: '*' }))), value: pattern }),
);

/** Data models that can be written in MF2. Not all are valid. */
export const anyModel = fc.oneof(
  node({ type: fc.constant('message'), declarations, pattern }),
  node({ type: fc.constant('select'), declarations, selectors: some(variable), variants }),
);
