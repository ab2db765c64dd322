import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { catalogWith, rulesOf } from '../test-support/catalog.js';

test('with nowhere to write, it only gives the result', async () => {
  const catalog = catalogWith({ 'en.json': '{"a": "Hi {0}", "b": "{"}' });
  const progress = [];
  const onProgress = (...step) => progress.push(step);
  expect(
    await catalog.convert({ from: 'mf1', inPlace: false, verify: true, onProgress }),
  ).toMatchObject({
    files: [
      {
        file: 'en.json',
        before: catalog.text('en.json'),
        after: '{"a": "Hi {$_0 :string}", "b": "{"}',
      },
    ],
    diagnostics: [
      { rule: 'renamed', severity: 'warning', file: 'en.json', id: 'a', line: 1, column: 11 },
      { rule: 'syntax-error', severity: 'error', id: 'b' },
    ],
    counts: { exact: 1, inexact: 0, carriedOver: 1, alreadyMF2: 0 },
    verified: { messages: 1, differing: 0 },
  });
  expect([progress.join(' '), readdirSync(catalog.cwd)]).toEqual(['1,2 2,2', ['en.json']]);
});

test('in place, a file keeps its mode, its byte-order mark and its comments', async () => {
  const catalog = catalogWith({ 'en.yaml': '\ufeffa: |- # keep short\n  Hi {x}\n' });
  const path = join(catalog.cwd, 'en.yaml');
  chmodSync(path, 0o664);
  await catalog.convert({ from: 'mf1' });
  expect([catalog.text('en.yaml'), statSync(path).mode & 0o777]).toEqual([
    '\ufeffa: |- # keep short\n  Hi {$x :string}\n',
    0o664,
  ]);
});

test('one read-only file stops all writing', async () => {
  const catalog = catalogWith({ 'de.json': '{"a":"{x}"}', 'en.json': '{"a":"{x}"}' });
  chmodSync(join(catalog.cwd, 'en.json'), 0o444);
  await expect(catalog.convert({ from: 'mf1' })).rejects.toThrow('en.json');
  expect(catalog.text('de.json')).toBe('{"a":"{x}"}');
});

test("it follows the project's files and aliases", async () => {
  const config = { files: 'i18n/{namespace}/{locale}.json', localeAliases: { polski: 'pl' } };
  const catalog = catalogWith({
    'mf2.config.json': config,
    'i18n/mail/polski.json': { a_one: '1', a_other: 'n' },
  });
  const { diagnostics } = await catalog.convert({ from: 'i18next', config: undefined }, 'i18n');
  expect(diagnostics).toMatchObject([
    { id: 'mail.a_one', message: expect.stringContaining('In pl') },
  ]);
});

test('the source locale keeps an argument whose choice makes no difference', async () => {
  const messages = { a: '{n, plural, other {Following}}' };
  const catalog = catalogWith({ 'en.json': messages, 'ja.json': messages });
  await catalog.convert({ from: 'mf1' });
  expect([catalog.messages('en.json').a, catalog.messages('ja.json').a]).toEqual([
    '.input {$n :number}\n{{Following}}',
    'Following',
  ]);
});

test('the formats can be an object', async () => {
  const catalog = catalogWith({ 'en.json': { a: '{n, number, b}' } });
  await catalog.convert({
    from: 'mf1',
    formats: { number: { b: { style: 'unit', unit: 'byte' } } },
  });
  expect(catalog.messages('en.json').a).toBe('{$n :unit unit=byte}');
});

test.for([
  [{ from: 'fluent' }, '"from" is "fluent"'],
  [{ from: 'mf1', dialect: 'x' }, '"dialect" is "x"'],
  [{ from: 'mf1', out: 'x' }, 'cannot be used with'],
  [{ from: 'mf1', contexts: [] }, 'only for --from i18next'],
])('%j is refused', async ([options, words]) => {
  await expect(catalogWith({ 'en.json': {} }).convert(options)).rejects.toThrow(words);
});

test.for([
  [20, []],
  [21, ['many-variants']],
])('a message of %i variants has the warnings %j', async ([count, expected]) => {
  const cases = Array.from({ length: count - 1 }, (_, at) => `k${at} {${at}}`).join(' ');
  const catalog = catalogWith({ 'en.json': { a: `{x, select, ${cases} other {o}}` } });
  expect(rulesOf(await catalog.convert({ from: 'mf1' }))).toEqual(expected);
});

test('with bare values, a number in the locale is no difference', async () => {
  const catalog = catalogWith({
    'en.json': { a: '{x} {n} {n, plural, one {a} other {b}} {d, date, long}' },
  });
  const result = await catalog.convert({ from: 'mf1', bareValues: true, verify: true });
  expect([rulesOf(result), catalog.messages('en.json').a]).toEqual([
    [],
    expect.not.stringContaining(':string'),
  ]);
});

test.for([
  [{ a: 'no parcels | one parcel | {n} parcels' }, 'vue-i18n'],
  [{ a: 'car | cars' }, 'vue-i18n'],
  [{ a: '@:brand' }, 'vue-i18n'],
  [{ a: 'Our @.lower:brand' }, 'vue-i18n'],
  [{ a: 'Hi %{name}' }, 'Rails'],
  [{ a: { one: 'a file', other: 'files' } }, 'Rails'],
  [{ a: '$t(brand)' }, 'i18next'],
  [{ a_one: 'a file', a_other: 'files' }, 'i18next'],
  [{ a: 'Hi %1$s' }, 'printf'],
  [{ a: 'Hi $USER$' }, 'extension'],
])('%j is not exact, and names %s', async ([messages, library]) => {
  const { diagnostics, counts } = await catalogWith({ 'en.json': messages }).convert({
    from: 'mf1',
  });
  expect([diagnostics, counts.inexact]).toMatchObject([
    [{ rule: 'other-library', message: expect.stringContaining(library) }],
    1,
  ]);
});

test.for([
  ['Hi {{name}}', 'i18next'],
  ['%<n>.2f', 'Rails'],
  ["a{'@'}b", 'vue-i18n'],
])('the error for %s names %s', async ([a, library]) => {
  const { diagnostics } = await catalogWith({ 'en.json': { a } }).convert({ from: 'mf1' });
  expect(diagnostics).toMatchObject([
    { severity: 'error', suggestion: expect.stringContaining(library) },
  ]);
});

test.for([
  ['en', 'Home | Acme'],
  ['en', '{title} | {site}'],
  ['en', 'Write to a@b.org: 50% done, 20%off, {n}%'],
  ['tr', '%{share} bitti'],
])('in %s, %s is ordinary text', async ([locale, a]) => {
  expect(
    rulesOf(await catalogWith({ [`${locale}.json`]: { a } }).convert({ from: 'mf1' })),
  ).toEqual([]);
});
