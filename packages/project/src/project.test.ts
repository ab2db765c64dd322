import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { selectCatalogs } from './catalog/select.js';
import { loadBuiltInFunctions } from './functions/built-in.js';
import { FUNCTION_SETS } from './functions/names.js';
import { openProject } from './project.js';
import { folderWith } from './test-support/folder.js';

const MONOREPO = {
  'apps/web/mf2.config.json': '{"sourceLocale": "ja", "catalog": "src/locales"}',
  'apps/web/src/locales/ja.json': '{}',
  'apps/shop/locales/en.json': '{}',
};

test.for(['apps/web/src/locales', 'apps/web/src/locales/ja.json', 'apps/web'])(
  'with no configuration in the working folder, that nearest %s is used',
  (catalog) => {
    const project = openProject({ cwd: folderWith(MONOREPO), catalog });
    expect([project.sourceLocale, project.catalog().locales]).toEqual(['ja', ['ja']]);
  },
);

test("the working folder's configuration goes before the one near the path", () => {
  const cwd = folderWith({ ...MONOREPO, 'mf2.config.json': '{"sourceLocale": "fr"}' });
  expect(openProject({ cwd, catalog: 'apps/web/src/locales' }).sourceLocale).toBe('fr');
});

test('each of several paths gets its own configuration', () => {
  const selections = selectCatalogs(['apps/web/src/locales', 'apps/shop/locales'], {
    cwd: folderWith(MONOREPO),
  });
  expect(selections.map(({ project }) => project.sourceLocale)).toEqual(['ja', 'en']);
});

test('an option overrides its setting, and is checked as that is', () => {
  const cwd = folderWith({ 'mf2.config.json': '{"optimize": true, "skipBroken": true}' });
  const { config } = openProject({ cwd, optimize: false, skipBroken: undefined });
  expect(config).toMatchObject({ optimize: false, skipBroken: true });
  expect(() => openProject({ cwd, files: 'en.json' })).toThrow('needs a pattern with {locale}');
});

test.for([
  [undefined, true, true],
  [['default'], false, false],
  [['default', ':intl:list'], true, false],
  [['default', 'temporal'], false, true],
])('with the functions %j', async ([names, hasList, hasDuration]) => {
  const cwd = folderWith({ 'mf2.config.json': JSON.stringify({ functions: names }) });
  const { functions } = await openProject({ cwd }).loadFunctions();
  const has = ['number', 'intl:list', 'temporal:duration'].map((name) => name in functions);
  expect(has).toEqual([true, hasList, hasDuration]);
});

test('the names of the built-in functions are those that the packages export', async () => {
  const names = Object.keys(await loadBuiltInFunctions());
  expect(names.sort()).toEqual(Object.values(FUNCTION_SETS).flat().sort());
});

test('a locale is read when it is asked for, and unsaved text can stand in', () => {
  const cwd = folderWith({ 'en.json': '{"a": "A"}', 'de.json': '{}', 'pl.json': '{}' });
  const read = [];
  const catalog = openProject({ cwd, catalog: '.' }).catalog({
    read: ({ locale }, readText) => read.push(locale) && readText('{"a": "unsaved"}'),
  });
  expect(catalog.messagesOf('pl').get('a').entry.source).toBe('unsaved');
  expect(read).toEqual(['pl']);
});

test("the source locale's shape decides a translation's", () => {
  const cwd = folderWith({
    'de.json': '{"confirm": {"message": "N"}}',
    'en.json': '{"confirm": {"title": "T", "message": "M"}}',
  });
  const catalog = openProject({ cwd, catalog: '.' }).catalog();
  expect([...catalog.messagesOf('de').keys()]).toEqual(['confirm.message']);
});

test.for([
  ['i18n', 'i18n/pl/no.json', { locale: 'pl', prefix: 'no' }],
  ['i18n', 'link/pl.json', { locale: 'pl', file: join('i18n', 'pl.json') }],
  ['i18n', 'data/pl.json', undefined],
  ['i18n', 'data/hello.mf2', { locale: 'en', prefix: 'hello' }],
  [undefined, 'i18n/pl/mail/nav.yaml', { locale: 'pl', prefix: 'mail.nav' }],
  [undefined, 'data.json', undefined],
  [undefined, 'de/package.json', undefined],
])('with the catalogue %s, the place of %s', ([catalog, path, expected]) => {
  const cwd = folderWith({ 'i18n/en.json': '{}' });
  symlinkSync(join(cwd, 'i18n'), join(cwd, 'link'), 'junction');
  writeFileSync(join(cwd, 'mf2.config.json'), JSON.stringify({ catalog }));
  expect(openProject({ cwd }).placeOf(path)).toEqual(expected && expect.objectContaining(expected));
});
