import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createCatalog } from 'mf2kit/create-catalog';
import { expect, test } from 'vitest';
import { folderWith } from './test-support/folder.js';
import { localeLoaders, readLocales } from './read-locales.js';

test('the files of a locale are merged, and an id in two of them is reported', () => {
  const folder = folderWith({
    'en/mail.yaml': 'hi: 1\nbye: 2',
    'en.json': '{"a": "3",\n"mail.hi": "4"}',
    'pl/a.mf2': '5',
  });
  const errors = [];
  const locales = readLocales(pathToFileURL(folder), { onError: (error) => errors.push(error) });
  expect(locales).toEqual({ en: { a: '3', 'mail.hi': '1', 'mail.bye': '2' }, pl: { a: '5' } });
  expect(errors).toMatchObject([{ file: join(folder, 'en.json'), line: 2, id: 'mail.hi' }]);
});

test('a file in a legacy code page is reported, and the others are read', () => {
  const folder = folderWith({ 'de/a.mf2': Buffer.from('für', 'latin1'), 'de/b.mf2': 'x' });
  const errors = [];
  expect(readLocales(folder, { onError: (error) => errors.push(error.type) })).toEqual({
    de: { b: 'x' },
  });
  expect(errors).toEqual(['bad-catalog-file']);
});

test('a locale whose file was away is read on the next load', async () => {
  const folder = folderWith({ 'en.yaml': 'a: one', 'pl.yaml': 'a: jeden' });
  const errors = [];
  const catalog = createCatalog({
    locales: localeLoaders(folder),
    onError: (error) => errors.push(error.type),
  });
  renameSync(join(folder, 'pl.yaml'), join(folder, 'away'));
  expect((await catalog.load('pl')).format('a')).toBe('one');
  renameSync(join(folder, 'away'), join(folder, 'pl.yaml'));
  expect((await catalog.load('pl')).format('a')).toBe('jeden');
  expect(errors).toEqual(['load-failed']);
});

test.for([readLocales, localeLoaders])('a name that gives no locale is reported: %#', (read) => {
  const folder = folderWith({ 'english.json': '{}', 'pl.json': '{}', 'README.md': '' });
  const errors = [];
  expect(Object.keys(read(folder, { onError: (error) => errors.push(error) }))).toEqual(['pl']);
  expect(errors).toMatchObject([{ type: 'bad-catalog-file', file: join(folder, 'english.json') }]);
});

test('the settings are options, and no configuration file is read', async () => {
  const folder = folderWith({
    'mf2.config.json': 'not read',
    'app_en.json': '{"save": "Save", "blank": "", "open": "Open"}',
    'app_pseudo.json': '{"save": "", "blank": "", "open": null}',
  });
  const options = {
    files: 'app_{locale}.json',
    localeAliases: { pseudo: 'en-XA' },
    emptyTranslations: 'missing',
    onError: (error) => expect.unreachable(error.message),
  };
  expect(readLocales(folder, options)['en-XA']).toEqual({ blank: '' });
  expect(await localeLoaders(folder, options)['en-XA']()).toEqual({ blank: '' });
});

test('by default, an empty translation is a translation', () => {
  const folder = folderWith({ 'en.json': '{"save": "Save"}', 'es.json': '{"save": ""}' });
  expect(readLocales(folder).es).toEqual({ save: '' });
});
