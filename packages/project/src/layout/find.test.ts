import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openProject } from '../project.js';
import { folderWith } from '../test-support/folder.js';

const MESSAGES = '{"hi": "Hi"}';
const folderOf = (...names) =>
  folderWith(Object.fromEntries(names.map((name) => [name, MESSAGES])));
const catalogAt = (catalog, cwd, options = {}) =>
  openProject({ cwd, catalog, ...options }).catalog();
const summaryOf = ({ places }) => places.map(({ locale, prefix }) => `${locale} ${prefix}`.trim());

test.for([
  ['en.json', 'en', ''],
  ['pt_BR.yml', 'pt-BR', ''],
  ['ptBR.json', 'pt-BR', ''],
  ['ZH-hant.YAML', 'zh-Hant', ''],
  ['es-419.jsonc', 'es-419', ''],
  ['iw.json', 'he', ''],
  ['en_EN.json', 'en-EN', ''],
  ['und.json', 'und', ''],
  ['qps-ploc.json', 'qps-Ploc', ''],
  ['tlh-Piqd.json', 'tlh-Piqd', ''],
  ['en-XA.json', 'en-XA', ''],
  ['sr@latin.json', 'sr-Latn', ''],
  ['uz_UZ@cyrillic.json', 'uz-Cyrl-UZ', ''],
  ['ca@valencia.json', 'ca-valencia', ''],
  ['mail.pl.json', 'pl', 'mail'],
  ['pl/mail.json', 'pl', 'mail'],
  ['pl/no.json', 'pl', 'no'],
  ['pl/index.json', 'pl', ''],
  ['pl/mail/index.yaml', 'pl', 'mail'],
  ['pl/mail/hi.mf2', 'pl', 'mail.hi'],
  ['pl/messages.po', 'pl', ''],
  ['pl/LC_MESSAGES/shop.po', 'pl', 'shop'],
  ['app_en.arb', 'en', ''],
  ['app_localizations_pt_BR.arb', 'pt-BR', ''],
  ['zh_Hant.arb', 'zh-Hant', ''],
  ['pl.mf2', 'pl', 'locales'],
  ['welcome.mf2', 'de', 'welcome'],
  ['bye.mf2', 'de', 'bye'],
  ['my-account.mf2', 'de', 'my-account'],
])('%s is in %s, with the prefix %j', ([name, locale, prefix]) => {
  const { places } = catalogAt('locales', folderOf(`locales/${name}`), { sourceLocale: 'de' });
  expect(places).toMatchObject([{ file: join('locales', name), locale, prefix }]);
});

test.for([
  ['pl', 'pl', 'sms'],
  ['pl/sms.json', 'pl', 'sms'],
  ['strings.json', 'en', ''],
  ['foo.json', 'en', ''],
  ['in', 'fr', ''],
  ['in/fr.json', 'fr', ''],
])('%s can be named alone', ([path, locale, prefix]) => {
  const cwd = folderOf('pl/sms.json', 'in/fr.json', 'strings.json', 'foo.json');
  expect(catalogAt(path, cwd).places).toMatchObject([{ locale, prefix }]);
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
  ['cak', ['cak/mail.json', 'en/mail.json'], 'cak', 'mail'],
  ['cak.json', ['en.json'], 'cak', ''],
])('%s, with %j, is in %s', ([path, others, locale, prefix]) => {
  const cwd = folderOf(...others, ...(path.includes('.') ? [path] : []));
  expect(catalogAt(path, cwd).places).toMatchObject([{ locale, prefix }]);
});

test('a linked folder is followed, but not in a circle', () => {
  const cwd = folderOf('nb/a.json');
  symlinkSync(join(cwd, 'nb'), join(cwd, 'no'), 'junction');
  symlinkSync(cwd, join(cwd, 'nb', 'up'), 'junction');
  expect(catalogAt('.', cwd).locales).toEqual(['nb', 'no']);
});

describe('a name that is in doubt', () => {
  // CLDR's aliases make `ku` of `kmr`, and `zh` of `cmn`.
  const NAMES = [
    ['cak', 'cak'],
    ['zam', 'zam'],
    ['kmr', 'ku'],
    ['cmn', 'zh'],
    ['de-formal', 'de-formal'],
  ];

  test.for(NAMES)('%s is a locale if it has ids of the source, or none yet', ([name, locale]) => {
    for (const text of [MESSAGES, '{}']) {
      const cwd = folderWith({ 'en.json': MESSAGES, [`${name}.json`]: text });
      expect(catalogAt('.', cwd)).toMatchObject({
        locales: expect.arrayContaining([locale]),
        leftOut: [],
      });
    }
  });

  test.for(['cak', 'tos', 'en-errors', 'sms_de'])('%s is none if its ids are others', (name) => {
    const cwd = folderWith({ 'en.json': MESSAGES, [`${name}.json`]: '{"other": "x"}' });
    expect(catalogAt('.', cwd)).toMatchObject({
      locales: ['en'],
      leftOut: [{ file: `${name}.json` }],
    });
  });

  test.for([
    ['cmn.json', 'zh.json'],
    ['sr@latin.json', 'sr-Latn.json'],
    ['pl.po', 'pl.json'],
  ])('%s gives way to %s', ([unusual, usual]) => {
    const { leftOut } = catalogAt('.', folderOf('en.json', unusual, usual));
    expect(leftOut).toMatchObject([{ file: unusual, reason: expect.stringContaining(usual) }]);
  });
});

describe('what is left out', () => {
  test('files that hold no messages get no mention', () => {
    const names = 'README.md package.json ._en.json $schema.json mf2.lock en.js index.ts en.pot';
    const cwd = folderOf('en.json', ...names.split(' '), 'node_modules/de.json', 'out/en.js');
    expect(catalogAt('.', cwd)).toMatchObject({ locales: ['en'], leftOut: [] });
  });

  test.for(['app.json', 'en.backup.json', 'en-backup.json', 'english.json', 'ry.json'])(
    '%s is reported',
    (file) => {
      const catalog = catalogAt('.', folderOf('en.json', file));
      expect(catalog).toMatchObject({ locales: ['en'], leftOut: [{ file }] });
    },
  );

  /** The setting that an error suggests. */
  const settingIn = ({ suggestion }) =>
    JSON.parse(`{${/"files": (\[.*\]|"[^"]*")|"localeAliases": \{.*\}/.exec(suggestion)[0]}}`);

  test.for([
    ['en-copy.json', 'en copy'],
    ['en-mail.json', 'en mail'],
    ['nav_de.json', 'de nav'],
    ['my-nav-pt-BR.json', 'pt-BR my-nav'],
    ['sms/en.json', 'en sms'],
    ['emails/de.json', 'de emails'],
    ['pseudo.json', 'en-XA'],
  ])('%s beside en.json is read with the setting that its warning shows', ([name, expected]) => {
    const cwd = folderOf('locales/en.json', `locales/${name}`);
    const { locales, leftOut } = catalogAt('locales', cwd);
    expect([locales, leftOut.length]).toEqual([['en'], 1]);
    const mended = catalogAt('locales', cwd, settingIn(leftOut[0]));
    expect([summaryOf(mended).sort(), mended.leftOut]).toEqual([['en', expected].sort(), []]);
  });

  test.for([
    [
      ['messages_en.json', 'messages_pt_BR.json'],
      ['en', 'pt-BR'],
    ],
    [['app-en.yaml'], ['en']],
    [
      ['editor/menu/de.json', 'editor/tools/en.json'],
      ['de menu', 'en tools'],
    ],
    [['public/en/common.json'], ['en common']],
  ])('%j alone are read with the setting that the error shows', ([names, expected]) => {
    const cwd = folderOf(...names.map((name) => `i18n/${name}`));
    let error;
    try {
      catalogAt('i18n', cwd);
    } catch (thrown) {
      error = thrown;
    }
    expect(summaryOf(catalogAt('i18n', cwd, settingIn(error)))).toEqual(expected);
  });

  test.for([
    ['en.xlf', /XLIFF.*mf2 import/],
    ['en.ftl', /Fluent/],
    ['en/main.ftl', /Fluent/],
    ['values/strings.xml', /Android.*export its messages/],
    ['Localizable.xcstrings', /Xcode/],
    ['en.lproj/Localizable.strings', /Apple/],
    ['messages_en.properties', /Java/],
    ['en.js', /source code/],
  ])('the format of %s is named', ([name, message]) => {
    const cwd = folderOf(name);
    expect(() => catalogAt('.', cwd)).toThrow(message);
    expect(() => catalogAt(name, cwd)).toThrow(message);
  });

  test.for([
    ['nowhere', /^nowhere: There is no such file or folder/],
    ['.', /no catalogue files here; name them by locale/],
  ])('%s holds no catalogue', ([path, message]) => {
    expect(() => catalogAt(path, folderOf('notes.txt'))).toThrow(message);
  });
});

describe('the setting files', () => {
  test.for([
    ['{namespace}/{locale}.json', 'a/b/pl.json', 'pl a.b'],
    ['{locale}/{namespace}.json', 'pl/index.json', 'pl index'],
    ['{locale}/translation.json', 'cak/translation.json', 'cak'],
    ['{namespace}_{locale}.json', 'top_nav_pt_BR.json', 'pt-BR top_nav'],
    ['{locale}/app.{locale}.yaml', 'pl/app.pl.yaml', 'pl'],
    ['packages/*/i18n/{locale}.json', 'packages/a/i18n/pl.json', 'pl'],
    ['src/**/{locale}.json', 'src/a/b/pl.json', 'pl'],
    ['app/[id]/(x)/{locale}.json', 'app/[id]/(x)/pl.json', 'pl'],
    ['{locale}/{namespace}.mf2', 'pl/mail/hi.mf2', 'pl mail.hi'],
    [['strings.json', 'strings.{locale}.json'], 'strings.json', 'en'],
  ])('%j reads %s as %s', ([files, name, expected]) => {
    const cwd = folderOf(name, 'node_modules/x/de.json', 'other/deep/down/notes.txt');
    const catalog = catalogAt(undefined, cwd, { files });
    expect([summaryOf(catalog), catalog.leftOut]).toEqual([[expected], []]);
  });

  test('a match whose name is no locale is reported, until it has an alias', () => {
    const cwd = folderOf('en.json', 'ry.json');
    const files = '{locale}.json';
    expect(catalogAt(undefined, cwd, { files }).leftOut[0].message).toMatch(/localeAliases.*"ry"/);
    const localeAliases = { ry: 'rue' };
    expect(catalogAt(undefined, cwd, { files, localeAliases }).locales).toEqual(['en', 'rue']);
  });

  test('a path chooses among the matches, and the root stays', () => {
    const cwd = folderOf('i18n/a/en.json', 'i18n/b/en.json');
    const catalog = catalogAt('i18n/b', cwd, { files: 'i18n/{namespace}/{locale}.json' });
    expect([summaryOf(catalog), catalog.root]).toEqual([['en b'], join(cwd, 'i18n')]);
  });

  test('no match is an error that says where patterns start', () => {
    const cwd = folderOf('locales/en.json');
    expect(() => catalogAt(undefined, cwd, { files: '{locale}.json' })).toThrow(
      /No file matches "\{locale\}.json"; write "files" as paths from /,
    );
  });
});
