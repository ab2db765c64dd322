import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../test-support/folder.js';
import { findCatalogFiles, placeOfFile } from '../disk/find.js';

const folderOf = (...names) => folderWith(Object.fromEntries(names.map((name) => [name, ''])));

test.for([
  ['en.json', 'en', ''],
  ['pt_BR.yml', 'pt-BR', ''],
  ['ZH-hant.YAML', 'zh-Hant', ''],
  ['es-419.jsonc', 'es-419', ''],
  ['iw.json', 'he', ''],
  ['mail.pl.json', 'pl', 'mail'],
  ['pl/mail.json', 'pl', 'mail'],
  ['pl/no.json', 'pl', 'no'],
  ['pl/index.json', 'pl', ''],
  ['pl/mail/index.yaml', 'pl', 'mail'],
  ['pl/mail/hi.mf2', 'pl', 'mail.hi'],
  ['pl.mf2', 'pl', 'locales'],
  ['welcome.mf2', 'de', 'welcome'],
])('%s is in %s, with the prefix %j', ([name, locale, prefix]) => {
  const cwd = folderOf(`locales/${name}`);
  const { files } = findCatalogFiles('locales', { cwd, sourceLocale: 'de' });
  expect(files).toMatchObject([{ file: join('locales', name), locale, prefix }]);
});

test('other files are passed over, and those that could hold messages are listed', () => {
  const cwd = folderOf(
    'en.json',
    'README.md',
    'package.json',
    'mf2.config.json',
    '._en.json',
    'node_modules/de.json',
    'app.json',
    'en.backup.json',
    'english.json',
    'src/pl.json',
  );
  expect(findCatalogFiles('.', { cwd })).toMatchObject({
    files: [{ file: 'en.json' }],
    skipped: ['app.json', 'en.backup.json', 'english.json', 'src'],
  });
});

test.for([
  ['pl', 'pl', 'sms'],
  ['pl/sms.json', 'pl', 'sms'],
  ['strings.json', 'en', ''],
  ['in', 'fr', ''],
  ['in/fr.json', 'fr', ''],
])('%s can be named alone', ([path, locale, prefix]) => {
  const cwd = folderOf('pl/sms.json', 'in/fr.json', 'strings.json');
  expect(findCatalogFiles(path, { cwd }).files).toMatchObject([{ locale, prefix }]);
});

test.for([
  ['in/fil.json', [], 'fil', ''],
  ['in', ['in/fr.json', 'in/notes.json'], 'fr', ''],
  ['in', ['in/fr/mail.json'], 'fr', 'mail'],
  ['cr/mail.fr.json', [], 'fr', 'mail'],
  ['cr', ['cr/fr.json'], 'fr', ''],
  ['pl/my-account.json', [], 'pl', 'my-account'],
  ['pl/id.json', ['en/id.json'], 'pl', 'id'],
  ['pl', ['pl/id.json', 'en/id.json'], 'pl', 'id'],
  ['in', ['in/mail.json'], 'id', 'mail'],
])('%s, with %j, is in %s', ([path, others, locale, prefix]) => {
  const cwd = folderOf(...others, ...(path.includes('.') ? [path] : []));
  expect(findCatalogFiles(path, { cwd }).files).toMatchObject([{ locale, prefix }]);
});

test('a linked folder is followed, but not in a circle', () => {
  const cwd = folderOf('nb/a.json');
  symlinkSync(join(cwd, 'nb'), join(cwd, 'no'), 'junction');
  symlinkSync(cwd, join(cwd, 'nb', 'up'), 'junction');
  expect(findCatalogFiles('.', { cwd }).files.map(({ locale }) => locale)).toEqual(['nb', 'no']);
});

test.for([
  ['nowhere', /^nowhere: There is no such file or folder/],
  ['.', /no catalogue files here. notes.json is not read.*name it by a tag/],
])('%s holds no catalogue', ([path, message]) => {
  expect(() => findCatalogFiles(path, { cwd: folderOf('notes.json') })).toThrow(message);
});

test.for([
  ['/app/i18n/pl/no.json', '/app/i18n', { locale: 'pl', prefix: 'no' }],
  ['/app/i18n/pl/mail/nav.yaml', undefined, { locale: 'pl', prefix: 'mail.nav' }],
  ['/app/data.json', undefined, undefined],
  ['/de/package.json', undefined, undefined],
])('the place of %s in %s', ([path, root, expected]) => {
  expect(placeOfFile(path, { root })).toEqual(expected && expect.objectContaining(expected));
});
