import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { jsonExpression } from '../../packages/compiler/src/generate/literal.js';

const GERMAN = 'Änderungen wurden gespeichert. '.repeat(40);

test.for([
  ['a few are escaped', `${GERMAN}„Ja“ … \\… 😀 \u2028 \ud800`, false],
  ['many stay as they are', 'Изменения сохранены.', true],
])('characters beyond Latin-1 in a module: %s', ([, text, isWide]) => {
  const code = jsonExpression({ [text]: text });
  expect(/[\u0100-\uffff]/.test(code)).toBe(isWide);
  expect(runInThisContext(code)).toEqual({ [text]: text });
});
