// Real react-intl is the oracle: it gets the MF1, and the drop-in gets the converted catalogue.
import { createElement as h, isValidElement } from 'react';
import * as real from 'react-intl';
import { describe, expect, test, vi } from 'vitest';
import * as dropIn from '../index.js';
import { converted } from '../test-support/converted.js';
import { rendered } from '../test-support/rendered.js';

const b = (chunks) => h('b', null, chunks);
const at = Date.UTC(2024, 2, 5, 22, 7, 9);
const kindOf = (node) =>
  isValidElement(node) ? 'element' : Array.isArray(node) ? 'array' : typeof node;

/** Shows a message through the function, with the kind of its result, and through the component. */
const shows = (descriptor, values, options) => (library, intl) => {
  const node = intl.formatMessage(descriptor, values, options);
  const component = h(library.FormattedMessage, { ...descriptor, values, ...options });
  return h('p', { title: kindOf(node) }, node, '|', component);
};

async function expectSame({ de, en, config, options, build }, valuesList) {
  const locales = {
    en: en === undefined ? { other: '' } : { m: en },
    de: de === undefined ? {} : { m: de },
  };
  const { library, messagesOf } = await converted(locales, build);
  const settings = { locale: 'de', timeZone: 'Asia/Tokyo', ...config };
  for (const values of valuesList) {
    const render = shows({ id: 'm', defaultMessage: en }, values, options);
    expect([
      values,
      rendered(library, { messages: messagesOf('de'), ...settings }, render),
    ]).toEqual([values, rendered(real, { messages: locales.de, ...settings }, render)]);
  }
}

const each = (...list) => list.map((n) => ({ n }));
const NUMBERS = each(0, 1, 2, 3, 1.5, -1, 1234.5678, 1e6, '1', undefined, null, NaN, 'x');

test.for([
  ['text', "It''s '{x}', '<'b> and a < b }", [undefined, {}]],
  ['a value', 'a{n}b', each('x', '', 0, 1234.5, NaN, undefined, null, false, h('i'))],
  ['a value alone', '{n}', each('x', 0, undefined, h('i'))],
  ['a list of elements', 'a{n}b', each([h('i', { key: 1 }), 'x', h('u', { key: 2 })])],
  ['a number as a name', '{0} of {1}', [{ 0: 0, 1: 'x' }, ['a', 'b']]],
  [
    'names with other spellings',
    '{is4K} {größe}',
    [
      { is4K: undefined, größe: h('i') },
      { is4K: 1, größe: 2 },
    ],
  ],
  ['a plural', '{n, plural, =0 {none} one {# thing} other {# things}}', NUMBERS],
  [
    'an offset',
    '{n, plural, offset:1 =1 {you} one {# other} other {# others}}',
    each(1, 2, 3, 1001),
  ],
  ['an ordinal', '{n, selectordinal, =2 {second} other {#.}}', each(1, 2, 3)],
  [
    'a plural and its plain value',
    '{n} {n, plural, one {is} other {are}}',
    each(1, 1234, '1', '1.50', '1,234', null, undefined),
  ],
  [
    'a select',
    '{n, select, a {A} false {F} undefined {U} other {O}}:{n}',
    each('a', 'z', false, undefined, null, 1, h('i')),
  ],
  ['a value of a branch that is not taken', '{n, select, a {{x}} other {O}}', each('z')],
  [
    'a choice in a branch that is not taken',
    '{n, select, a {{x, plural, one {1} other {#}}} other {O}}',
    each('z'),
  ],
  [
    'numbers',
    '{n, number} {n, number, percent} {n, number, ::currency/EUR} {n, number, integer}',
    NUMBERS.slice(0, 9),
  ],
  [
    'skeletons',
    '{n, number, ::compact-short} {n, number, ::scientific} {n, number, ::percent scale/100} {n, number, ::.00}',
    each(0.5, 12345.678),
  ],
  [
    'dates',
    '{n, date, short} {n, date, medium} {n, date, long} {n, date, full}',
    each(at, new Date(at), null),
  ],
  ['times', '{n, time} {n, time, short} {n, time, medium}', each(at, new Date(at))],
  [
    'a time with its zone',
    '<b>{n, time, long}</b> {0}{x}',
    [{ n: at, b, 0: h('i'), x: undefined }],
  ],
  ['tags', 'a<b>x{n}<i>y</i></b><b></b>', [{ b, i: b, n: h('u') }]],
  ['a tag alone', '<b>x</b>', [{ b }]],
  [
    'a tag that gives text',
    'a<b>x{n}</b>',
    [(c) => c, (c) => `[${c}]`, (c) => `${c.length}`, (c) => c[0]].map((tag) => ({ b: tag, n: 1 })),
  ],
  ['a tag that gives 0', 'a<b>x</b>', [{ b: () => 0 }]],
  ['a link in a link', '<a>x<a>y</a></a>', [{ a: b }]],
  ['a tag with no content', 'a<br/>b', [{}]],
  ['a missing value', 'Hi {n}', [undefined, {}]],
  ['a missing tag', 'a<b>x</b>', [undefined, { b: h('b') }]],
])('%s', ([, de, valuesList]) => expectSame({ de }, valuesList));

describe('fallback', () => {
  const en = '{n, plural, one {# <b>day</b>} other {# days}}';
  const fails = () => {
    throw new Error('no');
  };
  test.for([
    ['a missing translation shows the default in its own locale', { en }],
    ['so does an app that passes no messages', { en, config: { messages: undefined } }],
    ['in the default locale that is no error', { en, config: { locale: 'EN' } }],
    ['a plain default', { en: "It''s" }],
    ['a default whose choice makes no difference', { en: '{n, plural, one {a} other {a}}' }],
    ['an empty translation', { en, de: '' }],
    [
      'an empty translation that is meant',
      { en, de: '', config: { fallbackOnEmptyString: false } },
    ],
    ['a null translation', { en, de: null }],
    ['an invented value', { en, de: '{anzahl} Tage' }],
    ['an invented tag', { en, de: '<fett>Tage</fett>' }],
    ['a broken translation', { en, de: '{n, plural, one {Tag}}' }],
    ['a broken translation and no default', { de: '{n, plural, one {Tag}}' }],
    ['a broken tag', { en, de: '<b c>Tage</b c>' }],
    ['a broken placeholder', { en, de: '{{n}} Tage' }],
    ['both fail', { en: '{x}!', de: '{y}?' }],
    ['only the default, which fails', { en: '{x}!' }],
    ['neither', {}],
  ])('%s', ([, given]) =>
    expectSame(given, [
      { n: 1, b },
      { n: 1234.5, b },
    ]),
  );

  test('a tag that throws', () => expectSame({ en: 'x', de: '<b>y</b>' }, [{ b: fails }]));
});

test('defaultRichTextElements, which values override', () =>
  expectSame({ de: '<b>x</b> <i>y</i>', config: { defaultRichTextElements: { b, i: b } } }, [
    undefined,
    { i: (c) => h('i', null, c) },
  ]));

describe('a date with a skeleton or with no style', () => {
  const de = '{n, date} {n, date, ::yMMMM} {n, date, ::EEEE} {n, time, ::jmm}';
  test('prints the same', () => expectSame({ de, config: { timeZone: undefined } }, each(at)));

  test("is in the provider's zone, which react-intl ignores for these", async () => {
    const { library, messagesOf } = await converted({ en: { other: '' }, de: { m: de } });
    const intl = library.createIntl({
      locale: 'de',
      timeZone: 'Asia/Tokyo',
      messages: messagesOf('de'),
    });
    expect(intl.$t({ id: 'm' }, { n: at })).toBe('6.3.2024 März 2024 Mittwoch 7:07');
  });
});

test('ignoreTag', () =>
  expectSame({ de: '<b>{n}</b>', options: { ignoreTag: true } }, [{ n: 1, b }]));

describe("the provider's formats", () => {
  const formats = {
    number: { money: { style: 'currency', currency: 'EUR' } },
    date: { month: { month: 'long', year: 'numeric' }, short: { year: 'numeric' } },
    time: { hour: { hour: 'numeric' } },
  };
  const text = '{n, number, money} {n, date, month} {n, time, hour}';
  test('apply when the converter did not have them', () =>
    expectSame({ de: `${text} {n, date, short}`, config: { formats } }, each(at)));
  test('apply when it did', () =>
    expectSame({ de: text, config: { formats }, build: { formats } }, each(at)));
  test('are defaultFormats for a default message', () =>
    expectSame({ en: text, config: { defaultFormats: formats } }, each(at)));
});

describe('a default message whose id is in no catalogue', () => {
  const values = { n: 2, b, icon: h('i'), at };
  const defaultMessage =
    '{n, plural, one {# day} other {<b># days{icon}</b>}} {at, date, long} {at, time, short}';
  const config = { locale: 'en', timeZone: 'Asia/Tokyo' };

  test('runs with the option mf1, as text or parsed', async () => {
    const { library } = await converted({ en: { other: '' } }, { mf1: true });
    const { parse } = await import('@formatjs/icu-messageformat-parser');
    for (const form of [defaultMessage, parse(defaultMessage), parse('text'), '{broken']) {
      const render = shows({ id: 'new', defaultMessage: form }, values);
      expect(rendered(library, config, render)).toEqual(rendered(real, config, render));
    }
  });

  test('is otherwise shown as it is written, with an error that names the option', () => {
    const onError = vi.fn();
    const intl = dropIn.createIntl({ ...config, onError });
    expect(intl.formatMessage({ id: 'new', defaultMessage }, values)).toBe(defaultMessage);
    expect(onError.mock.calls[0][0].message).toMatch(/"new".*option mf1/);
  });
});

test('elements need no keys', async () => {
  const { library, messagesOf } = await converted({ en: { m: 'a<b>x{n}{n}</b>{n}' } });
  const error = vi.spyOn(console, 'error');
  rendered(
    library,
    { locale: 'en', messages: messagesOf('en') },
    shows({ id: 'm' }, { n: h('i'), b }),
  );
  expect(error).not.toHaveBeenCalled();
  error.mockRestore();
});

test('a tag may format the same message', async () => {
  const { library, messagesOf } = await converted({ en: { m: '<b>x</b>{n}' } });
  const errors = [];
  const intl = library.createIntl({
    locale: 'en',
    messages: messagesOf('en'),
    onError: (e) => errors.push(e),
  });
  const inner = () => intl.$t({ id: 'm' }, { b: () => 'in' });
  expect([intl.$t({ id: 'm' }, { b: inner, n: 1 }), errors.length]).toEqual(['in{n}1', 1]);
});

test('a message that is written in MF2 runs', async () => {
  const m =
    '{$user.name} has {$n} in {$places :intl:list}{#br/} {$size :unit unit=meter usage=road}';
  const { library, messagesOf } = await converted(
    { en: { m, list: '{$n} {$places :intl:list}' } },
    { isMF2: true },
  );
  const values = {
    user: { name: 'Ann' },
    n: 1234,
    places: ['a', h('i')],
    br: () => h('br'),
    size: 5,
  };
  const html = (id) =>
    rendered(library, { locale: 'en', messages: messagesOf('en') }, (_, intl) =>
      intl.$t({ id }, values),
    );
  expect(html('list')).toEqual({ html: '1,234 a and <i></i>', errors: [] });
  expect(html('m').html).toMatch(/^Ann has 1,234 in a and <i><\/i><br\/> \d+ ft$/);
});

test('an id such as toString is missing like any other', () =>
  expect(dropIn.createIntl({ locale: 'en', onError() {} }).$t({ id: 'toString' })).toBe(
    'toString',
  ));

describe('stored messages', () => {
  // Written by the first release of the drop-in. Never change it.
  const VERSION_1 =
    '{mf2:1}[[["one"],0,[1,": ",2,0,3," days from ",4],[1,": one day"]],[["number","$n","n",{"select":"cardinal"},1],["string","$who","who"],["markup","#b",null,{"type":"markup","kind":"open","name":"b"}],["markup","#b",null,{"type":"markup","kind":"close","name":"b"}],["style","$at","at",{"kind":"date","name":"short","options":{"year":"2-digit","day":"numeric","month":"numeric"}}]]]';
  const intl = (m, onError) =>
    dropIn.createIntl({ locale: 'en', timeZone: 'UTC', messages: { m }, onError });

  test('version 1 opens', () =>
    expect(intl(VERSION_1).$t({ id: 'm' }, { n: 1200, who: 'Ann', at, b: (c) => `*${c}*` })).toBe(
      'Ann: *1,200* days from 3/5/24',
    ));

  test.for(['{mf2:2}[]', '{mf2:1}[[0', '{mf2:1}[[7],[]]'])('%s falls back, with an error', (m) => {
    const onError = vi.fn();
    expect(intl(m, onError).$t({ id: 'm', defaultMessage: 'Hi' })).toBe('Hi');
    expect(onError).toHaveBeenCalledOnce();
  });
});

test('the generated modules have every export of the two entries', async () => {
  const { library, server } = await converted({ en: { m: '{n, number}' } });
  const namesOf = (module) => Object.keys(module).toSorted();
  expect(namesOf(library)).toEqual(namesOf(dropIn));
  expect(namesOf(await server())).toEqual(namesOf(await import('react-intl/server')));
});
