// Functions that know only the documented interface of `messageformat` 4, run by both libraries.
import * as peer from 'messageformat';
import {
  asBoolean,
  asPositiveInteger,
  asString,
  DefaultFunctions,
  DraftFunctions,
  getLocaleDir,
} from 'messageformat/functions';
import { MessageFormat } from 'mf2kit';
import { describe, expect, test } from 'vitest';

const functions = {
  'x:upper'({ locales, dir }, _options, operand) {
    const value = asString(operand).toLocaleUpperCase(locales);
    return {
      type: 'upper',
      dir: dir ?? getLocaleDir(locales[0]),
      toParts: () => [{ type: 'upper', locale: locales[0], value }],
      toString: () => value,
      valueOf: () => value,
    };
  },
  'x:repeat'(context, options, operand) {
    let times = 1;
    try {
      times = asPositiveInteger(options.times);
    } catch {
      context.onError('bad-option', 'times must be a positive integer');
    }
    const gap = options.spaced !== undefined && asBoolean(options.spaced) ? ' ' : '';
    return { type: 'repeat', toString: () => Array(times).fill(String(operand)).join(gap) };
  },
  'x:parity'(_context, _options, operand) {
    const value = Number(operand.valueOf());
    const ranked = [String(value), value % 2 ? 'odd' : 'even'];
    return { type: 'parity', selectKey: (keys) => ranked.find((key) => keys.has(key)) ?? null };
  },
  'x:list'({ locales, localeMatcher }, options, operand) {
    if (!Array.isArray(operand)) throw new peer.MessageFunctionError('bad-operand', 'Not a list');
    const list = new Intl.ListFormat(locales, { ...options, localeMatcher });
    return { type: 'list', toString: () => list.format(operand) };
  },
  'x:fixed': (context, options, operand) =>
    DefaultFunctions.number(context, { minimumFractionDigits: '2', ...options }, operand),
  'x:measure': DraftFunctions.unit,
  'x:digits': (_context, _options, operand) => ({
    type: 'digits',
    toString: () => `${operand.valueOf()}/${operand.options.minimumFractionDigits}`,
  }),
  'x:literals': ({ literalOptionKeys, id }) => ({
    type: 'literals',
    toString: () => `${id}: ${[...literalOptionKeys].filter((name) => name !== 'u:id')}`,
  }),
};

const values = { name: 'istanbul', n: 3, one: 1, items: ['a', 'b'] };

describe.for([
  ['messageformat', peer.MessageFormat],
  ['mf2kit', MessageFormat],
])('in %s', ([, Format]) => {
  test.for([
    ['tr', '{$name :x:upper}', 'İSTANBUL'],
    ['he', '{a :x:upper}', '\u2067A\u2069'],
    ['en', '{a :x:upper u:dir=rtl}', '\u2067A\u2069'],
    ['en', '.local $s = {a :string} {{{$s :x:upper}}}', 'A'],
    ['en', '.local $s = {a} {{{$s :x:upper}}}', 'A'],
    ['en', '.local $s = {a :x:upper} {{{$s :string}}}', '\u2068A\u2069'],
    ['en', '{a :x:repeat times=$n spaced=true}', '\u2068a a a\u2069'],
    ['en', '.input {$n :integer} {{{a :x:repeat times=$n}}}', '\u2068aaa\u2069'],
    ['en', '{a :x:repeat times=many}', '\u2068a\u2069', 'bad-option'],
    ['en', '.input {$n :x:parity} .match $n even {{even}} odd {{odd}} * {{}}', 'odd'],
    ['en', '.input {$n :x:parity} .match $n odd {{odd}} 3 {{three}} * {{}}', 'three'],
    ['en', '.input {$n :x:parity} .match $n even {{even}} * {{none}}', 'none'],
    ['en', '{$items :x:list type=disjunction}', '\u2068a or b\u2069'],
    ['en', '{$n :x:list}', '\u2068{$n}\u2069', 'bad-operand'],
    ['de', '{$n :x:fixed}', '3,00'],
    ['en', '.input {$one :x:fixed} .match $one one {{one}} * {{other}}', 'other'],
    ['en', '.input {$n :x:fixed} {{{$n :number signDisplay=always}}}', '+3.00'],
    ['en', '.input {$n :number signDisplay=always} {{{$n :x:fixed}}}', '+3.00'],
    ['en', '.input {$n :number useGrouping=never} {{{$n :x:fixed}}}', '3.00'],
    ['en', '{$n :x:measure unit=meter}', '3 m'],
    ['en', '.input {$n :number minimumFractionDigits=1} {{{$n :x:digits}}}', '\u20683/1\u2069'],
    ['en', '{:x:literals a=1 b=$n u:id=me}', '\u2068me: a\u2069'],
  ])('%s: %s', ([locale, source, text, ...expectedErrors]) => {
    const errors = [];
    const mf = new Format(locale, source, { functions });
    expect(mf.format(values, (error) => errors.push(error.type))).toBe(text);
    expect(errors).toEqual(expectedErrors);
  });

  test("a function's parts are kept", () => {
    const mf = new Format('en', '{a :x:upper}', { functions });
    expect(mf.formatToParts()).toMatchObject([{ type: 'upper', locale: 'en', value: 'A' }]);
  });
});
