import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { catalogWith, rulesOf } from '../../test-support/catalog.js';
import { format } from '../../test-support/format.js';

async function convert(strings, { locale = 'en', files = {}, ...options } = {}) {
  const catalog = catalogWith({ [`${locale}.json`]: strings, ...files });
  const settings = { from: 'i18next', verify: true, sourceLocale: locale, ...options };
  const result = await catalog.convert(settings);
  const again = await catalog.convert(settings);
  expect(again.files.filter(({ before, after }) => before !== after)).toEqual([]);
  return {
    ...result,
    catalog,
    rules: rulesOf(result),
    messages: catalog.messages(`${locale}.json`),
  };
}

function i18next(translation, lng) {
  const instance = createInstance();
  instance.init({
    lng,
    resources: { [lng]: { translation } },
    interpolation: { escapeValue: false },
    initAsync: false,
  });
  return instance;
}

const lines = (...all) => all.join('\n');

test.for([
  [
    'Hi {{name}}, {{ a }} {{- html}} {{user.name}}',
    'Hi {$name :string}, {$a :string} {$html :string} {$user.name :string}',
  ],
  ["it''s '{{a}}'", "it''s '{$a :string}'"],
  ['Type {val}', '{{Type \\{val\\}}}'],
  ['{{n, number}}', '{$n :number}'],
  [
    '{{n, number(minimumFractionDigits: 2; useGrouping: false)}}',
    '{$n :number minimumFractionDigits=2 useGrouping=never}',
  ],
  ['{{n, number(style: percent)}}', '{$n :percent}'],
  ['{{n, currency(USD)}}', '{$n :currency currency=USD}'],
  [
    '{{n, Currency(currency: EUR; notation: compact)}}',
    '{$n :currency currency=EUR intl:compact=short}',
  ],
  ['{{d, datetime}}', '{$d :date length=short}'],
  [
    "{{d, datetime(month: long; year: 'numeric')}}",
    '{$d :date intl:fields=year-month length=long}',
  ],
  ['{{xs, list(type: disjunction)}}', '{$xs :intl:list type=disjunction}'],
  ['<b>a</b><br><br /><Link/>', '{#b}a{/b}{#br /}{#br /}{#Link /}'],
  ['<a href="{{url}}" target=\'_blank\'>a</a>', '{#a href=$url target=_blank}a{/a}'],
])('%s is exactly %s', async ([source, expected]) => {
  const { messages, rules } = await convert({ a: source });
  expect([messages.a, rules]).toEqual([expected, []]);
});

test.for([
  ['<0><0>{{a}}</0></0><1/>', '{#_0}{#_0}{$a :string}{/_0}{/_0}{#_1 /}', ['renamed', 'renamed']],
  ['{{0}} {{a b}}', '{$_0 :string} {$a_b :string}', ['renamed', 'renamed']],
  ['{{a, uppercase}}', '{$a :string @i18next:format=uppercase}', ['unknown-style']],
  [
    '{{n, number(notation: scientific)}}',
    '{$n :number @i18next:format=|number(notation: scientific)|}',
    ['inexact', 'differs'],
  ],
  ['{{n, number(style: x)}}', '{$n :string @i18next:format=|number(style: x)|}', ['inexact']],
  [
    '{{n, relativetime(hours)}}',
    '{$n :temporal:relative unit=hour numeric=always @i18next:format=|relativetime(hours)|}',
    ['inexact'],
  ],
  ['<b>{{a}}', '<b>{$a :string}', ['syntax-as-text']],
  [
    '<a href="/u/{{id}}">a</a>',
    '<a href="/u/{$id :string}">a</a>',
    ['syntax-as-text', 'syntax-as-text'],
  ],
  ['{{a} b', '{{\\{\\{a\\} b}}', ['syntax-as-text']],
  [
    '{n, plural, other {#}}',
    '{{\\{n, plural, other \\{#\\}\\}}}',
    ['syntax-as-text', 'other-library'],
  ],
])('%s becomes %s, and is reported', async ([source, expected, reported]) => {
  const { messages, rules } = await convert({ a: source });
  expect([messages.a, rules]).toEqual([expected, reported]);
});

test('tags can stay text, and values bare', async () => {
  const strings = { a_one: '<b>{{x}}</b>', a_other: '{{count}}' };
  const { messages, rules } = await convert(strings, { ignoreTag: true, bareValues: true });
  expect([messages.a, rules]).toEqual([
    lines('.input {$count :number}', '.match $count', 'one {{<b>{$x}</b>}}', '* {{{$count}}}'),
    [],
  ]);
});

describe('suffixes', () => {
  const COUNT = ['.input {$count :number}', '.match $count'];

  test('the message takes the place of its first form', async () => {
    const { catalog, rules } = await convert({
      a: 'A',
      g: { b_zero: '0', c: 'C', b_one: '1', b_other: 'n' },
    });
    const b = lines(...COUNT, '0 {{0}}', 'one {{1}}', '* {{n}}');
    expect([catalog.text('en.json'), rules]).toEqual([
      JSON.stringify({ a: 'A', g: { b, c: 'C' } }, null, 2),
      [],
    ]);
  });

  test.for([
    ['en', { a: '1', a_plural: 'n' }, [...COUNT, 'one {{1}}', '* {{n}}']],
    [
      'ru',
      { a_0: '{{count}}', a_1: 'f', a_2: 'm' },
      [...COUNT, 'one {{{$count :string}}}', 'few {{f}}', 'many {{m}}', '* {{m}}'],
    ],
    [
      'sl',
      { a_0: '{{count}}', a_1: '1', a_2: '2', a_3: 'f' },
      [...COUNT, 'one {{1}}', 'two {{2}}', 'few {{f}}', '* {{{$count :string}}}'],
    ],
    ['ja', { a_other: '{{count}}' }, ['{$count :string}']],
    [
      'en',
      { a_ordinal_one: 'st', a_ordinal_two: 'nd', a_ordinal_few: 'rd', a_ordinal_other: 'th' },
      [
        '.input {$count :number select=ordinal}',
        '.match $count',
        'one {{st}}',
        'two {{nd}}',
        'few {{rd}}',
        '* {{th}}',
      ],
    ],
  ])('%s %j', async ([locale, strings, expected]) => {
    const { messages, rules } = await convert(strings, { locale });
    expect([messages, rules]).toEqual([{ a: lines(...expected) }, []]);
  });

  test.for([
    [{ step_one: 'A', step_two: 'B' }, []],
    [{ reason_late: 'A', reason_other: 'B' }, []],
    [{ line_0: 'A', line_1: 'B' }, []],
    [{ order: 'A', order_id: 'B', created_at: 'C' }, ['ambiguous']],
  ])('%j are messages of their own', async ([strings, reported]) => {
    const { messages, rules } = await convert(strings);
    expect([messages, rules]).toEqual([strings, reported]);
  });

  test.for([
    ['no key has an underscore for another reason', { a: 'A', a_formal: 'F' }, {}, 'formal'],
    ['it is a gender', { a: 'A', a_male: 'F', created_at: 'C' }, {}, 'male'],
    ['it is listed', { a: 'A', a_id: 'F', created_at: 'C' }, { contexts: ['id'] }, 'id'],
    ['a $t() names it', { a: 'A', a_x: 'F', b_c: '$t(a, {"context": "x"})' }, {}, 'x'],
  ])('a suffix is a context if %s', async ([, strings, options, context]) => {
    const { messages, rules } = await convert(strings, options);
    expect([
      format(messages.a, { context }),
      format(messages.a, { context: '' }),
      rules[0],
    ]).toEqual(['F', 'A', 'merged']);
  });

  test('_other beside genders is a context', async () => {
    const { messages } = await convert({ a_male: 'he', a_female: 'she', a_other: 'they' });
    expect(messages).toEqual({
      a: lines(
        '.input {$context :string}',
        '.match $context',
        'male {{he}}',
        'female {{she}}',
        '* {{they}}',
      ),
    });
  });

  test('the source declares what only a translation selects by', async () => {
    const files = { 'de.json': { a: 'A', a_male: 'M', b_one: '1', b_other: 'n' } };
    const { messages, diagnostics } = await convert({ a: 'A', b: 'B' }, { files });
    expect(messages).toEqual({
      a: '.input {$context :string}\n{{A}}',
      b: '.input {$count :number}\n{{B}}',
    });
    expect(diagnostics).toMatchObject([{ file: 'de.json', rule: 'merged' }]);
  });

  test('a missing form and a needless one are reported', async () => {
    const strings = { a_one: '1', a_other: 'n' };
    const { diagnostics } = await convert(strings, {
      files: { 'pl.json': strings, 'ja.json': strings },
    });
    expect(diagnostics).toMatchObject([
      { file: 'ja.json', id: 'a_one', rule: 'unreachable-variant' },
      {
        file: 'pl.json',
        rule: 'missing-plural-form',
        message: expect.stringContaining('_few (as for 2), _many (as for 0)'),
      },
    ]);
  });

  test.for([
    [{ a: { b: 'B' }, a_one: '1', a_other: 'n' }, 'the name of something else'],
    [{ a: 'Hi {$x :string}', a_one: '1', a_other: 'n' }, 'MF2 already'],
  ])('forms whose id is taken stay as they are: %j', async ([strings, words]) => {
    const { catalog, diagnostics } = await convert(strings);
    expect([JSON.parse(catalog.text('en.json')), diagnostics]).toMatchObject([
      strings,
      [{ severity: 'error', message: expect.stringContaining(words) }],
    ]);
  });

  test('any set of forms prints what i18next prints', async () => {
    const plurals = [
      '',
      '_zero',
      '_one',
      '_few',
      '_many',
      '_other',
      '_ordinal_one',
      '_ordinal_two',
      '_ordinal_other',
    ];
    const keys = ['', '_male', '_female'].flatMap((context) =>
      plurals.map((plural) => `a${context}${plural}`),
    );
    const scenario = fc.tuple(fc.constantFrom('en', 'pl', 'ar', 'lv', 'ja'), fc.subarray(keys));
    await fc.assert(
      fc.asyncProperty(scenario, async ([locale, chosen]) => {
        const strings = Object.fromEntries(
          ['a', 'a_other', ...chosen].map((key) => [key, `${key} {{count}}`]),
        );
        const { messages, verified } = await convert(strings, { locale });
        expect([Object.keys(messages), verified.differing]).toEqual([['a'], 0]);
        const old = i18next(strings, locale);
        const kinds = chosen.some((key) => key.includes('ordinal')) ? [true, false] : [false];
        for (const count of [0, 1, 2, 3, 5, 10, 21, 22, 100])
          for (const context of ['', 'male', 'female', 'x'])
            for (const ordinal of kinds) {
              const values = { count, context, ordinal };
              expect([values, format(messages.a, values, locale)]).toEqual([
                values,
                old.t('a', values),
              ]);
            }
      }),
      { numRuns: 30 },
    );
  });
});

describe('$t()', () => {
  const shared = {
    brand: 'Acme',
    hi: 'Hi {{name}}',
    n_one: 'a cat',
    n_other: '{{count}} cats',
    f: 'friend',
    f_male: 'boy',
  };

  test.for([
    ['$t(brand), $t( hi )', { name: 'Al' }],
    ['$t(hi, {"name": "Bo"}) $t(hi, {\'name\': \'{{x}} and {{y}}\'})', { x: 'X', y: 'Y' }],
    ['$t(n)', { count: 1 }],
    ['$t(n, {"count": {{x}} }) and $t(n, {"count": {{y}} })', { x: 1, y: 5 }],
    ['$t(n, {"count": 2}) $t(n_one)', {}],
    ['$t(f, {"context": "male"}) $t(f, {"context": "{{g}}"}) $t(f_male)', { g: 'male' }],
  ])('%s is replaced by its text', async ([source, values]) => {
    const strings = { a: source, ...shared };
    const { messages, rules } = await convert(strings);
    expect(format(messages.a, values)).toBe(i18next(strings, 'en').t('a', values));
    expect(new Set(rules)).toEqual(new Set(['inlined', 'merged']));
  });

  test('it finds a namespace, and falls back to the source locale', async () => {
    const catalog = catalogWith({
      'en/common.json': { brand: 'Acme', g: { x: 'X' } },
      'en/mail.json': { own: 'own', a: '$t(own) $t(common:g.x) $t(brand, {"ns": "common"})' },
      'de/mail.json': { own: 'eigen', a: '$t(own) $t(common:brand)' },
    });
    const result = await catalog.convert({ from: 'i18next', verify: true }, 'de/mail.json');
    expect([catalog.messages('de/mail.json').a, rulesOf(result)]).toEqual([
      'eigen Acme',
      ['inlined', 'inlined'],
    ]);
    expect(result.diagnostics[1].message).toContain('from en');
    const { verified } = await catalog.convert({ from: 'i18next', verify: true });
    expect([catalog.messages('en/mail.json').a, verified.differing]).toEqual(['own X Acme', 0]);
  });

  test('a key that its own namespace lacks is found in the default one', async () => {
    const catalog = catalogWith({
      'en/translation.json': { brand: 'Acme', both: 'default' },
      'en/mail.json': { both: 'own', a: '$t(brand) $t(both)' },
    });
    const { verified } = await catalog.convert({ from: 'i18next', verify: true });
    expect([catalog.messages('en/mail.json').a, verified.differing]).toEqual(['Acme own', 0]);
  });

  test('a new string can nest one that is converted', async () => {
    const { messages, rules } = await convert({ hi: 'Hi {$name :string}', a: '$t(hi), {{x}}' });
    expect([messages.a, rules]).toEqual(['Hi {$name :string}, {$x :string}', ['inlined']]);
  });

  test.for([
    [{ a: '$t({{key}})' }, 'depends on a value'],
    [{ a: '$t(gone)' }, 'no message "gone"'],
    [{ a: '$t(b)', b: '$t(a)' }, 'contain itself'],
    [{ a: '$t(b, {count: 1})', b: 'B' }, 'not JSON'],
    [{ a: '$t(b)'.repeat(500), b: '{{x}}'.repeat(500) }, 'more than 200,000 parts'],
  ])('what cannot be replaced is an error (%#)', async ([strings, words]) => {
    const catalog = catalogWith({ 'en.json': strings });
    const { diagnostics } = await catalog.convert({ from: 'i18next' });
    expect(diagnostics[0]).toMatchObject({
      id: 'a',
      severity: 'error',
      message: expect.stringContaining(words),
    });
    expect(catalog.messages('en.json').a).toBe(strings.a);
  });
});

test('the setting in the note on the default namespace keeps its ids', async () => {
  const catalog = catalogWith({
    'l/en/translation.json': { a: '<0>a</0>' },
    'l/en/mail.json': { b: '<0>b</0>' },
  });
  const convertWith = (config) => catalog.convert({ from: 'i18next', inPlace: false, config }, 'l');
  const idsOf = ({ diagnostics }) => diagnostics.map(({ id }) => id).sort();
  const first = await convertWith(false);
  expect(idsOf(first)).toEqual(['mail.b', 'translation.a']);
  catalog.write('mf2.config.json', `{${/"files": \[.*\]/.exec(first.notes.join())[0]}}`);
  expect(idsOf(await convertWith('mf2.config.json'))).toEqual(['a', 'mail.b']);
});

test('a note says how to turn off the warnings about contexts', async () => {
  const strings = { order: 'Order', order_id: 'Order id', first_name: 'Name' };
  const { rules, notes } = await convert(strings);
  expect([rules, notes]).toEqual([['ambiguous'], [expect.stringContaining("--context ''")]]);
  expect(await convert(strings, { contexts: [] })).toMatchObject({ rules: [], notes: [] });
});

test('a character that MF2 cannot hold is reported', async () => {
  expect(await convert({ a: 'a\0{{b}}' })).toMatchObject({ rules: ['no-mf2-form'] });
});

test('interval plurals are reported', async () => {
  const { rules, counts } = await convert({ a_interval: '(1)[one item];(2-inf)[some items];' });
  expect([rules, counts.inexact]).toEqual([['other-library'], 1]);
});

test('an object with the key "message" is a group, and stays one', async () => {
  const { messages, rules } = await convert({
    g: { error: { message: '{{a}}', description: '{{b}}' } },
    only: { message: 'M' },
  });
  expect([messages, rules]).toEqual([
    {
      'g.error.message': '{$a :string}',
      'g.error.description': '{$b :string}',
      'only.message': 'M',
    },
    [],
  ]);
});

test("verifying uses the project's own i18next", async () => {
  const catalog = catalogWith({ 'en.json': { a: 'A' } });
  const folder = join(catalog.cwd, 'node_modules/i18next');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'index.js'),
    'module.exports = { createInstance: () => ({ init() {}, t: () => "own" }) };',
  );
  const { diagnostics } = await catalog.convert({ from: 'i18next', verify: true });
  expect(diagnostics).toMatchObject([
    { rule: 'differs', message: expect.stringContaining('it printed "own"') },
  ]);
});
