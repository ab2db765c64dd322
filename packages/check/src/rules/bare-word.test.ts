import { expect, test } from 'vitest';
import { fixesOf } from '../editor.js';
import { found, functions, only } from '../test-support/check.js';

test.for([
  ['Welcome back, {name}!', 'name'],
  ['{ имя }', 'имя'],
  ['{user.name}', 'user.name'],
  ['{name :string}', 'name'],
  ['File {0}', '0'],
  ['.input {$n :number} .match $n one {{{n} file}} * {{files}}', 'n'],
])('reports %s', ([source, word]) => {
  expect(found(source)).toEqual([`bare-word ${word}`]);
});

test.for([
  '{|name|}',
  '{Acme @translate=no}',
  '{brand :x:upper}',
  '{42 :number}',
  '{3.14}',
  '.local $x = {word} {{{$x}}}',
  '{{name}}',
  '\\{name\\}',
])('is quiet about %s', (source) => {
  expect(found(source)).toEqual([]);
});

test('says what is printed, and both ways out', () => {
  expect(only('Hi {name}')).toMatchObject({
    severity: 'warning',
    message: '{name} is not a variable, and prints "name".',
    suggestion: 'write {$name} for a variable, or {|name|} for the word',
  });
});

test.for([
  ['Hi {name}', undefined, ['$name', '|name|']],
  ['Hej {nmae}', 'Hi {$name}', ['$name', '|nmae|']],
  ['File {0}', undefined, ['|0|']],
])('has fixes for %s', ([source, original, texts]) => {
  const fixes = fixesOf(source, { functions, original });
  expect(fixes.map(({ edits }) => edits[0].text)).toEqual(texts);
});
