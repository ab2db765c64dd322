import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openProject } from '../project.js';
import { folderWith } from '../test-support/folder.js';
import { applyEdits } from './edits.js';

const A = '{"a": "A"}';
const open = (cwd, options = {}) =>
  openProject({ cwd, catalog: options.files ? undefined : '.', ...options }).catalog();

test.for([
  [['en.json'], 'pl', 'a', 'pl.json'],
  [['en.yaml', 'pt_BR.yaml'], 'de-AT', 'a', 'de_AT.yaml'],
  [['en.json', 'sr@latin.json'], 'sr-Latn', 'b', 'sr@latin.json'],
  [['en/mail.json'], 'pl', 'mail.a', 'pl/mail.json'],
  [['en/mail.json', 'pl.json'], 'pl', 'mail.a', 'pl.json'],
  [['en/mail.json', 'pl/mail.yaml'], 'pl', 'mail.b', 'pl/mail.yaml'],
  [['en/mail.json', 'en/index.json', 'pl/index.json'], 'pl', 'mail.a', 'pl/mail.json'],
  [['en/mail.json', 'en/index.json'], 'en', 'mail.b', 'en/mail.json'],
  [['en/mail.json', 'en/index.json'], 'en', 'cart.b', 'en/index.json'],
  [['en/mail.json'], 'en', 'cart.b', 'en/cart.json'],
  [['en/mail.json'], 'en', 'b', 'en/index.json'],
  [['app_en.arb'], 'pt-BR', 'a', 'app_pt_BR.arb'],
  [['mail.en.json'], 'pl', 'cart.b', 'cart.pl.json'],
  [['en/mail/hi.mf2'], 'pl', 'mail.hi', 'pl/mail/hi.mf2'],
  [['hello.mf2'], 'pl', 'hello', 'pl/hello.mf2'],
  [['hello.mf2'], 'en', 'bye', 'bye.mf2'],
  [['en.json'], 'en-XA', 'a', 'pseudo.json', { localeAliases: { pseudo: 'en-XA' } }],
  [['x/y/en.json'], 'pl', 'x.y.a', 'x/y/pl.json', { files: '{namespace}/{locale}.json' }],
  [['x/en.json'], 'en', 'z.a', 'z/en.json', { files: '{namespace}/{locale}.json' }],
  [['x/m_en.json'], 'pl', 'a', 'x/m_pl.json', { files: '*/m_{locale}.json' }],
  [['m.json'], 'pl', 'a', 'm.pl.json', { files: ['m.json', 'm.{locale}.json'] }],
])('with %j, the %s of %s goes to %s', async ([names, locale, id, expected, options]) => {
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, A])));
  const changed = await applyEdits(open(cwd, options), [{ locale, id, source: 'New' }]);
  expect(changed).toEqual([join(cwd, expected)]);
  expect(open(cwd, options).messagesOf(locale).get(id).entry.source).toBe('New');
});

test('messages are added, changed and removed in several files at once', async () => {
  const cwd = folderWith({
    'en.json': '{\n  "cart": {\n    "title": "Cart"\n  },\n  "old": "Old"\n}\n',
    'de.yaml': Buffer.from('\ufeffold: Alt # keep\n', 'utf16le'),
    'fr/old.mf2': 'Vieux',
  });
  await applyEdits(open(cwd), [
    { locale: 'en', id: 'old', source: null },
    { locale: 'fr', id: 'old', source: null },
    { locale: 'it', id: 'old', source: null },
    { locale: 'de', id: 'old', source: 'Neu' },
    { locale: 'pl', id: 'cart.title', source: 'Koszyk' },
  ]);
  const json = (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));
  expect(json('en.json')).toEqual({ cart: { title: 'Cart' } });
  expect(json('pl.json')).toEqual({ cart: { title: 'Koszyk' } });
  expect(readFileSync(join(cwd, 'de.yaml'), 'utf16le')).toBe('\ufeffold: Neu # keep\n');
  expect(['fr/old.mf2', 'it.json'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});

test.for([
  [{ 'en.json': A, 'pl.json': '{"a": ' }, 'a', /pl\.json:1/],
  [{ 'en/a.json': A }, 'x/y.z', /No file in \. can hold "x\/y.z"/],
  [{ 'en/a.mf2': 'A' }, '../../up', /can hold/],
])('with %j, an edit of %s is refused', async ([files, id, message]) => {
  const catalog = open(folderWith(files));
  await expect(applyEdits(catalog, [{ locale: 'pl', id, source: 'x' }])).rejects.toThrow(message);
});

test('a file that the catalogue does not list keeps its other messages', async () => {
  const cwd = folderWith({ 'en.json': A, 'pl.json': '{"b": "B"}' });
  await applyEdits(open(cwd, { catalog: 'en.json' }), [{ locale: 'pl', id: 'a', source: 'x' }]);
  expect(JSON.parse(readFileSync(join(cwd, 'pl.json'), 'utf8'))).toEqual({ a: 'x', b: 'B' });
});
