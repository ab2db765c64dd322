import { describe, expect, test, vi } from 'vitest';
import { convertMF1, fromMF1 } from '../index.js';
import { format, thrownBy } from '../test-support/format.js';

const lines = (source, options) => convertMF1(source, options).text.split('\n');
const notes = (source, options) =>
  convertMF1(source, options).notes.map(({ type, start, end }) => [type, source.slice(start, end)]);

test.for([
  ['text that is syntax in MF2', ".a \\ '{'", ['{{.a \\\\ \\{}}']],
  ['a bare argument, which FormatJS does not group', 'Since {year}', ['Since {$year :string}']],
  ['tags', '<a>x <b>y</b></a>', ['{#a}x {#b}y{/b}{/a}']],
  [
    'a plural, with its surroundings in each variant',
    'I have {n, plural, one {# cat} other {# cats}}.',
    ['.input {$n :number}', '.match $n', 'one {{I have {$n} cat.}}', '* {{I have {$n} cats.}}'],
  ],
  ['a plural with only "other"', '{n, plural, other {# 本}}', ['{$n :number} 本']],
  [
    'a category that reads like "other"',
    '{n, plural, one {fish} other {fish}}',
    ['.input {$n :number}', '.match $n', 'one {{fish}}', '* {{fish}}'],
  ],
  [
    'a select key that reads like "other"',
    '{g, select, a {x} b {y} other {x}}',
    ['.input {$g :string}', '.match $g', 'b {{y}}', '* {{x}}'],
  ],
  [
    'an ordinal',
    '{n, selectordinal, =0 {none} one {#st} other {#th}}',
    [
      '.input {$n :number select=ordinal}',
      '.match $n',
      '0 {{none}}',
      'one {{{$n}st}}',
      '* {{{$n}th}}',
    ],
  ],
  [
    'an offset',
    '{n, plural, offset:1 =1 {you} one {you and one} other {you and #}}',
    [
      '.input {$n :number}',
      '.local $n_minus_1 = {$n :offset subtract=1}',
      '.match $n $n_minus_1',
      '1 * {{you}}',
      '* one {{you and one}}',
      '* * {{you and {$n_minus_1}}}',
    ],
  ],
  [
    'nested selects, without their cross product',
    '{a, select, x {{b, select, p {1} other {2}}} other {{b, select, q {3} other {4}}}}',
    [
      '.input {$a :string}',
      '.input {$b :string}',
      '.match $a $b',
      'x p {{1}}',
      'x * {{2}}',
      '* q {{3}}',
      '* * {{4}}',
    ],
  ],
  [
    'a variant that a later one stands in for',
    '{a, select, x {{b, select, p {1} other {2}}} other {2}}',
    ['.input {$a :string}', '.input {$b :string}', '.match $a $b', 'x p {{1}}', '* * {{2}}'],
  ],
  [
    'two selects on one argument',
    '{g, select, f {She} other {They}} lost {g, select, f {her} other {their}} {g}',
    ['.input {$g :string}', '.match $g', 'f {{She lost her {$g}}}', '* {{They lost their {$g}}}'],
  ],
  [
    'a local whose name is taken',
    '{n, plural, offset:1 other {#}}{n_minus_1}',
    ['.local $n_minus_1_2 = {$n :offset subtract=1}', '{{{$n_minus_1_2}{$n_minus_1 :string}}}'],
  ],
])('writes %s', ([, source, expected]) => {
  expect(lines(source)).toEqual(expected);
});

test('an exact key and a category of one number share a selector only where the locale is known', () => {
  const source = '{n, plural, =1 {A} other {#}} {n, plural, one {cat} other {cats}}';
  expect(lines(source)).toContain('.match $n_exact $n');
  expect(lines(source, { locale: 'en' }).slice(1)).toEqual([
    '.match $n',
    '1 {{A cat}}',
    'one {{{$n} cat}}',
    '* {{{$n} cats}}',
  ]);
});

test('an argument that is a number in one branch may be a text in another', () => {
  const source = '{k, select, count {{n, plural, one {#!} other {#}}} other {{n}}}';
  expect(lines(source)).toContain('* * {{{$n :string}}}');
  expect(lines(source)).not.toContain('.input {$n :number}');
});

test.for([
  [250, '50'],
  [-150, '450'],
])('an offset of %i takes several steps', ([offset, text]) => {
  expect(format(convertMF1(`{n, plural, offset:${offset} other {#}}`).text, { n: 300 })).toBe(text);
});

describe('names', () => {
  test('the model keeps a numbered argument, so that old calls work', () => {
    expect(format(fromMF1('{1} before {0}'), ['b', 'a'])).toBe('a before b');
  });

  test('source text renames it, to a name that is free', () => {
    const { text, renames, notes } = convertMF1('{0} {_0} {1a}');
    expect(text).toBe('{$_0_2 :string} {$_0 :string} {$_1a :string}');
    expect([...renames]).toEqual([
      ['0', '_0_2'],
      ['1a', '_1a'],
    ]);
    expect(notes.map(({ type }) => type)).toEqual(['renamed', 'renamed']);
  });

  test('two spellings of one name stay two arguments', () => {
    expect([...convertMF1('{\u00e9} {e\u0301}').renames]).toEqual([['e\u0301', '\u00e9_2']]);
  });

  test('names of Object.prototype are ordinary', () => {
    const source = '{constructor, select, __proto__ {a} toString {b} other {c}}';
    const { text } = convertMF1(source);
    expect(
      ['__proto__', 'toString', 'valueOf'].map((key) => format(text, { constructor: key })),
    ).toEqual(['a', 'b', 'c']);
  });
});

test.for([
  ["l'{app} est là", {}, [['syntax-as-text', "'{app} est là"]]],
  ["l'<b>app", {}, [['syntax-as-text', "'<b>app"]]],
  ["Delete '{name}'?", {}, [['syntax-as-text', "'{name}'"]]],
  ["{n, plural, other {l'#' x}}", {}, []],
  ["{n, plural, other {l'# d'x}}", {}, [['syntax-as-text', "'# d'"]]],
  ["Don't type '{' or l''{app}", {}, []],
  ["a '<' b", {}, [['dialect-difference', "'<'"]]],
  ['<0>a</0>', { dialect: 'icu' }, [['syntax-as-text', '<0>']]],
  ['a<br/>b', {}, [['syntax-as-text', '<br/>']]],
  ['a<br/>b <i>', { ignoreTag: true }, []],
  ['<b>x</b>', {}, [['dialect-difference', '<b>x</b>']]],
  ['<b>x</b>', { dialect: 'icu' }, [['dialect-difference', '<b>']]],
  ['{n, plural, other {{g, select, other {# x}}}}', {}, [['syntax-as-text', '#']]],
  ['#1 {g, select, other {#2}}', {}, []],
  ['{n, plural, other {{n}}}', {}, [['dialect-difference', '{n}']]],
  [
    '{n, plural, uno {a} 1 {b} =01 {c} other {d}}',
    {},
    ['{a}', '{b}', '{c}'].map((text) => ['unreachable-variant', text]),
  ],
  ['{n, plural, =01 {c} other {d}}', { dialect: 'icu' }, []],
  [
    '{n, plural, one {a} other {{n, number, integer}}}',
    { dialect: 'icu' },
    [['inexact', '{n, number, integer}']],
  ],
  ['{g, select, \u00e9 {a} e\u0301 {b} other {c}}', {}, [['inexact', '{b}']]],
])('notes on %s %j', ([source, options, expected]) => {
  expect(notes(source, options)).toEqual(expected);
});

// The expected texts are those of ICU 72.
test.for([
  ["l'<b>x</b> '>' <br />", {}, "l'<b>x</b> '>' <br />"],
  ['{n}', { n: 1234.5678 }, '1,234.568'],
  ['{n, plural, other {{s, select, other {# a}}}}', { n: 1, s: 'a' }, '# a'],
  ['{n, plural, =01 {a} other {b}}', { n: 1 }, 'a'],
  ['{n, plural, offset:1 other {# {n}}}', { n: 2500 }, '2,499 2,500'],
])('ICU reads %s', ([source, values, expected]) => {
  expect(format(convertMF1(source, { dialect: 'icu' }).text, values)).toBe(expected);
});

test.for([
  ['{n,\u00a0plural, other {a}}', true],
  ['{n, plural, other\u3000{a}}', true],
  ['{n, plural, one {a\u00a0b}}', false],
])('a space that only looks plain is named if it breaks %j', ([source, isNamed]) => {
  expect(thrownBy(() => fromMF1(source)).suggestion.includes('no-break')).toBe(isNamed);
});

test('without onNote, only what changes the text is warned', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  fromMF1('<b>{n, number, bytes}</b>');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"bytes" is not defined')]]);
  warn.mockRestore();
});

test.for([
  ['a\n{n', 'An argument is not closed', 2, 1],
  ['{user.name}', 'An argument name has a space or punctuation in it', 1, 1],
  ['{n, plural, one {a}}', 'A choice has no "other" case', 1, 20],
  ['{n, spellout}', 'The type "spellout" is not', 1, 5],
  ['{g, select, a {} a {} other {}}', 'The key "a" is given twice', 1, 18],
  ['😀 <b>', 'A tag is not closed', 1, 4],
  ['x {d, date, ::QQQ}', 'The date style "::QQQ" cannot be used', 1, 3],
  ['{n, number, ::currency/EURO}', 'The number style "::currency/EURO" cannot be used', 1, 1],
])('a broken message names its fault and place: %s', ([source, reason, line, column]) => {
  expect(thrownBy(() => fromMF1(source))).toMatchObject({
    reason: expect.stringContaining(reason),
    line,
    column,
  });
});

const selects = (count) =>
  Array.from({ length: count }, (_, index) => `{a${index}, select, x {x} other {y}}`).join('');

test.for([
  ['length', 'x'.repeat(1_000_001)],
  ['nesting', '{a, select, other {'.repeat(101) + '}}'.repeat(101)],
  ["nesting past the parser's stack", '<b>'.repeat(100_000)],
  ['variants', selects(14)],
  ['variants, by far', selects(60)],
  ['selectors', selects(5000)],
  ['the length of the result', 'x'.repeat(500_000) + selects(12)],
  ['an offset', '{n, plural, offset:99999999 other {#}}'],
])('there is a limit to %s', ([, source]) => {
  expect(thrownBy(() => convertMF1(source)).type).toBe('limit');
});

test.for([
  [undefined, {}, 'syntax-error'],
  ['x', { dialect: 'ICU' }, 'error'],
  ['x', { locale: 'not a locale' }, 'bad-locale'],
])('refuses the arguments %j %j', ([source, options, type]) => {
  expect(thrownBy(() => fromMF1(source, options)).type).toBe(type);
});
