import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertDraft, convertMF1 } from '../index.js';
import { catalogWith, rulesOf } from '../test-support/catalog.js';
import { format } from '../test-support/format.js';

test.for([
  ['mf1', 'Saved in C:\\Users', 'Saved in C:\\Users'],
  ['mf1', '\\\\', '\\\\'],
  ['mf1', '...loading', '...loading'],
  ['mf1', "it''''s", "it''s"],
  ['mf1', "'<b>'x'</b>'", '<b>x</b>'],
  ['mf1', "Write '{$x}' or '{x}'", 'Write {$x} or {x}'],
  ['mf1', "'{$x}'", '{$x}'],
  ['mf1', '{user.name}', '{user.name}'],
  ['mf1', '{{name}}', '{{name}}'],
  ['i18next', 'C:\\Users {x}', 'C:\\Users {x}'],
  ['gettext', 'C:\\Users {x}', 'C:\\Users {x}'],
  ['draft', '{{(a)}}', 'a'],
  ['draft', '{{$x}}', 'X'],
])(
  'from %s, %s prints %s after one run, and a second changes nothing',
  async ([from, source, printed]) => {
    const catalog = catalogWith({ 'en.json': { m: source } });
    await catalog.convert({ from });
    const once = catalog.text('en.json');
    const again = await catalog.convert({ from });
    expect([
      format(JSON.parse(once).m, { x: 'X' }),
      catalog.text('en.json'),
      rulesOf(again),
    ]).toEqual([printed, once, []]);
  },
);

test('new messages are converted beside converted ones', async () => {
  const catalog = catalogWith({
    'en.json': { a: "l''{x}", b: 'C:\\Users', c: '{n, plural, one {a} other {b}}' },
  });
  await catalog.convert({ from: 'mf1' });
  const old = { ...catalog.messages('en.json'), own: '{{Hello there}}', literal: '{|a|} {$x}' };
  catalog.write('en.json', { ...old, d: 'Hi {y}', e: 'D:\\Temp', f: '.5' });
  const result = await catalog.convert({ from: 'mf1' });
  expect(catalog.messages('en.json')).toEqual({
    ...old,
    d: 'Hi {$y :string}',
    e: '{{D:\\\\Temp}}',
    f: '{{.5}}',
  });
  expect([rulesOf(result), result.counts]).toEqual([
    [],
    { exact: 3, inexact: 0, carriedOver: 0, alreadyMF2: 5 },
  ]);
});

test.for([
  ['C:\\\\Users', 'C:\\\\Users'],
  ["l'{$x}", "l'{$x}"],
  ['<b>x</b>', '{#b}x{/b}'],
  ["it''s", "it's"],
])('beside MF2, %s could be either: it becomes %s, with a warning', async ([source, expected]) => {
  const catalog = catalogWith({ 'en.json': { a: '{$x}', m: source } });
  const result = await catalog.convert({ from: 'mf1' });
  expect([catalog.messages('en.json').m, rulesOf(result)]).toEqual([expected, ['ambiguous']]);
  // The way out that the warning names.
  catalog.write('en.json', { a: '{$x}', m: `{{${source}}}` });
  const quoted = await catalog.convert({ from: 'mf1' });
  expect([catalog.messages('en.json').m, rulesOf(quoted)]).toEqual([`{{${source}}}`, []]);
});

test.for(['.input {$n :number} .match $n one {{a}}', 'Hi {$name :string'])(
  'the mistyped MF2 %s is not escaped',
  async (source) => {
    const catalog = catalogWith({ 'en.json': { m: source } });
    await catalog.convert({ from: 'i18next' });
    expect(catalog.messages('en.json').m).toBe(source);
  },
);

const PIECES = [
  'a',
  ' ',
  '.',
  '\\',
  "'",
  "''",
  '{',
  '}',
  '{{',
  '}}',
  '{x}',
  '{{x}}',
  '$x',
  '{$x}',
  '|',
  '#',
  '<b>',
  '</b>',
  '<0/>',
  '%s',
  '%%',
  '(a)',
  '\\x41',
  '$t(k0)',
];
const texts = fc.array(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join('')),
  { minLength: 1, maxLength: 30, size: 'max' },
);

test.for([
  { from: 'mf1' },
  { from: 'mf1', bareValues: true },
  { from: 'mf1', dialect: 'icu' },
  { from: 'mf1', dialect: 'lingui' },
  { from: 'i18next' },
  { from: 'i18next', bareValues: true },
  { from: 'gettext' },
  { from: 'gettext', bareValues: true },
  { from: 'draft' },
])(
  'with %j, a second run changes nothing, in the whole catalogue or in a part',
  async (options) => {
    const catalog = catalogWith({});
    await fc.assert(
      fc.asyncProperty(texts, async (sources) => {
        const wrap = (source) => (options.from === 'draft' ? `{${source}}` : source);
        catalog.write(
          'en.json',
          Object.fromEntries(sources.map((source, at) => [`k${at}`, wrap(source)])),
        );
        const [{ after }] = (await catalog.convert(options)).files;
        await catalog.convert(options);
        expect(catalog.text('en.json')).toBe(after);
        const changed = Object.entries(JSON.parse(after)).find(
          ([, text], at) => text !== wrap(sources[at]),
        );
        if (!changed) return;
        catalog.write('en.json', { m: changed[1] });
        await catalog.convert(options);
        expect(catalog.messages('en.json').m).toBe(changed[1]);
      }),
      { numRuns: 40 },
    );
  },
);

test.for([
  ['mf1', convertMF1, 'C:\\{x}'],
  ['draft', convertDraft, '{Hi {$x}}'],
])('from %s, a result that is clearly MF2 gets no quotes', async ([from, convert, source]) => {
  const catalog = catalogWith({ 'en.json': { m: source } });
  await catalog.convert({ from });
  expect(catalog.messages('en.json').m).toBe(convert(source).text);
});
