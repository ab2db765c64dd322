import { expect, test } from 'vitest';
import { found, only } from '../test-support/check.js';

test.for([
  ['a misspelt option', '{1 :number useGruping=never}', 'useGruping'],
  ['an option that is only inherited', '{1 :offset add=1 signDisplay=always}', 'signDisplay'],
  ['a name of Object.prototype', '{1 :number __proto__=x}', '__proto__'],
])('reports %s', ([, source, text]) => {
  expect(found(source)).toEqual([`unknown-option ${text}`]);
});

test.for([
  ['the options of Unicode', '{1 :number u:id=x u:dir=rtl}'],
  ['the options of markup', '{#a any=thing /}'],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});

test.for([
  ['{1 :number useGruping=never}', 'did you mean useGrouping?'],
  ['{1 :number style=percent}', 'use :percent'],
])('%s gives the suggestion %s', ([source, suggestion, options]) => {
  expect(only(source, options).suggestion).toBe(suggestion);
});
