import { expect, test } from 'vitest';
import * as model from './index.js';

const exported = { ...model };

const TYPES = ['message', 'select', 'expression', 'markup', 'function', 'literal', 'variable', '*'];

test.for([
  ['isMessage', ['message', 'select']],
  ['isPatternMessage', ['message']],
  ['isSelectMessage', ['select']],
  ['isExpression', ['expression']],
  ['isMarkup', ['markup']],
  ['isFunctionRef', ['function']],
  ['isLiteral', ['literal']],
  ['isVariableRef', ['variable']],
  ['isCatchallKey', ['*']],
])('%s accepts only %j', ([name, accepted]) => {
  const guard = exported[name];
  expect(TYPES.filter((type) => guard({ type }))).toEqual(accepted);
  expect([null, undefined, 5, ...accepted].some(guard)).toBe(false);
});
