import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '@mf2kit/compiler';
import { unpack } from '@mf2kit/packed';
import { createCatalog as createWiredCatalog } from 'mf2kit/create-catalog';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createCatalog } from './create-catalog.js';

const sources = {
  en: {
    text: 'Hello',
    empty: '',
    hi: '{#b}Hi{/b} {$name}',
    files: '.input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}',
    at: '{$at :datetime}',
    // An option from a variable needs the full runtime.
    price: '{$n :currency currency=$code}',
  },
  pl: {
    text: 'Cześć',
    files:
      '.input {$n :number} .match $n one {{{$n} plik}} few {{{$n} pliki}} many {{{$n} plików}} * {{{$n} pliku}}',
  },
};
const good = { name: 'Ada', n: 12345, at: new Date('2026-03-04T15:00Z'), code: 'EUR' };

const cwd = mkdtempSync(join(tmpdir(), 'mf2kit-packed-'));
let index;

beforeAll(async () => {
  mkdirSync(join(cwd, 'locales'));
  for (const [locale, messages] of Object.entries(sources))
    writeFileSync(join(cwd, `locales/${locale}.json`), JSON.stringify(messages));
  await compile({ cwd, catalog: 'locales', out: 'messages', optimize: true, importFrom: 'mf2kit' });
  index = await import(join(cwd, 'messages/index.js'));
});

afterAll(() => rmSync(cwd, { recursive: true }));

/** Each message as a string and as parts, with its errors. A packed locale has no gaps to report. */
async function results(catalog, requested, values) {
  const errors = [];
  const onError = ({ type, tags, id, source }) =>
    type === 'missing-message' || errors.push({ tags, id, source });
  const t = await catalog.load(requested, { timeZone: 'Asia/Tokyo', onError });
  return Object.keys(sources.en).map((id) => [
    t.format(id, values),
    t.formatToParts(id, values),
    errors.splice(0),
  ]);
}

const asJson = async (locale) => JSON.parse(JSON.stringify(await index.load(locale)));

describe.for([
  ["the index's loaders", async () => ({ locales: index.loaders })],
  [
    'packed JSON',
    async () => ({
      locales: {
        en: unpack(await asJson('en'), index.formatters),
        pl: async () => unpack(await asJson('pl'), index.formatters),
      },
    }),
  ],
])('%s', ([, optionsOf]) => {
  test.for([
    ['pl', good],
    ['en', good],
    ['en-IN', good],
    ['pl-u-nu-arab-hc-h23', good],
    ['en', {}],
    ['pl', { ...good, n: 'many', at: 'noon' }],
  ])('give %s what the source gives, with %j', async ([requested, values]) => {
    const packed = createCatalog({ ...(await optionsOf()), regionalFormats: true });
    const source = createWiredCatalog({ locales: sources, regionalFormats: true });
    expect(await results(packed, requested, values)).toEqual(
      await results(source, requested, values),
    );
  });
});

test('messages that are imported by name, or renamed, are formatted', async () => {
  const { files, text, default: all } = await import(join(cwd, 'messages/en.js'));
  const catalog = createCatalog({
    locales: { en: { files, text, price: all.files } },
    regionalFormats: true,
  });
  const { format } = catalog.get('en-IN');
  const values = { n: 123456 };
  expect([format('text'), format('files', values), format('price', values)]).toEqual([
    'Hello',
    '123,456 files',
    '1,23,456 files',
  ]);
});

test('an error is one of ours, and a strict onError may throw it', async () => {
  const strict = (error) => {
    throw error;
  };
  const { format } = await createCatalog({ locales: index.loaders, onError: strict }).load('en');
  expect(() => format('hi')).toThrow(
    expect.objectContaining({ message: '$name has no value.', id: 'hi', locale: 'en' }),
  );
});

test('a malformed message is reported, and shows its id', async () => {
  const [pack] = await asJson('en');
  const errors = [];
  const { format, formatToParts } = createCatalog({
    locales: { en: unpack([{ ...pack, messages: { bad: [999] } }], index.formatters) },
    onError: (error) => errors.push(error.type),
  }).get('en');
  expect([format('bad'), formatToParts('bad')]).toEqual([
    '{bad}',
    [{ type: 'fallback', source: 'bad' }],
  ]);
  expect(errors).toEqual(['invalid-message', 'invalid-message']);
});

test('a packed locale that was not unpacked says so', async () => {
  const packed = await asJson('en');
  for (const en of [packed, { default: packed }])
    expect(() => createCatalog({ locales: { en } })).toThrow(/is packed.*unpack/);
});

test('a packed locale of a newer version fails to load', async () => {
  const [pack] = await asJson('pl');
  const errors = [];
  const pl = () => unpack([{ ...pack, version: 2 }], index.formatters);
  const onError = (error) => errors.push(error);
  const t = await createCatalog({ locales: { ...index.loaders, pl }, onError }).load('pl');
  expect(t.format('text')).toBe('Hello');
  expect(errors).toMatchObject([{ type: 'load-failed', message: expect.stringMatching(/newer/) }]);
});

test('a message that is imported by name gives its text as one part, and says why', async () => {
  const { hi } = await import(join(cwd, 'messages/en.js'));
  const errors = [];
  const onError = (error) => errors.push(error.suggestion);
  const catalog = createCatalog({ locales: { en: { hi } }, bidiIsolation: 'none', onError });
  expect(catalog.get('en').formatToParts('hi', good)).toEqual([{ type: 'text', value: 'Hi Ada' }]);
  expect(errors).toEqual([expect.stringContaining('default export')]);
});
