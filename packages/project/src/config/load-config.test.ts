import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../test-support/folder.js';
import { loadConfig } from './load-config.js';

test('the nearest file upward is read, with paths relative to it', () => {
  const folder = folderWith({
    'mf2.config.json': '{"sourceLocale": "fr"}',
    'app/mf2.config.json': `{ // ours\n"$schema": "x", "catalog": "i18n", "sourceLocale": "pt_br", "plugins": ["./a.js"], "rules": {"r": "off"},}`,
    'app/src/x': '',
  });
  expect(loadConfig({ cwd: join(folder, 'app/src') })).toEqual({
    path: join(folder, 'app/mf2.config.json'),
    folder: join(folder, 'app'),
    catalog: join(folder, 'app/i18n'),
    sourceLocale: 'pt-BR',
    plugins: ['./a.js'],
    rules: { r: 'off' },
  });
});

test('a file is optional, unless it is named', () => {
  const cwd = folderWith({});
  expect(loadConfig({ cwd })).toEqual({ folder: cwd, plugins: [], rules: {} });
  expect(() => loadConfig({ cwd, path: 'x.json' })).toThrow('x.json: There is no such file');
});

test.for([
  ['{"sourcelocale": "en"}', '1:2: There is no setting "sourcelocale"; did you mean sourceLocale?'],
  ['{"out": "x"}', 'use one of catalog, sourceLocale, plugins, rules'],
  ['{"catalog": ["x"]}', '1:13: catalog must be the path of a folder'],
  ['{"catalog": "x", "catalog": "y"}', '1:18: The setting "catalog" is given twice'],
  ['{"sourceLocale": "english"}', '1:18: "english" is not a locale'],
  ['{"plugins": "x"}', '1:13: plugins must be a list'],
  ['{"plugins": [1]}', '1:14: A plugin must be a path or a package name'],
  ['{"rules": {"unused": "warn"}}', '1:22: The rule "unused" must be "error", "warning" or "off"'],
  ['{"rules": {"unsed": "off"}}', '1:12: There is no rule "unsed"; did you mean unused?'],
  ['{"files": "en.json"}', '1:11: files needs a pattern with {locale}'],
  ['{"files": ["{locale}.json", "{lng}.json"]}', '1:29: The pattern "{lng}.json" has the unknown'],
  ['{"files": "{locale}.{json,yaml}"}', 'write a list of patterns instead'],
  ['{"files": "{locale}.xlf"}', 'names an XLIFF file'],
  ['{"files": "{locale}"}', 'gives no file format'],
  ['{"files": "{locale}.mf2"}', 'add {namespace}'],
  ['{"localeAliases": {"pseudo": "nonsense"}}', '1:30: "nonsense" is not a locale'],
  ['{"fallbacks": {"catalan": ["es"]}}', '1:16: "catalan" is not a locale'],
  ['{"emptyTranslations": "misssing"}', 'must be "keep" or "missing"; did you mean missing?'],
  ['{"functions": ["intl:lst"]}', 'did you mean intl:list?'],
  ['{"optimize": "yes"}', '1:14: optimize must be true or false'],
  ['{"sources": [1]}', '1:14: Each of sources must be a glob'],
  ['[]', '1:1: The configuration must be an object'],
  ['{"catalog" "x"}', '1:12: Expected a colon'],
])('%s is refused', ([text, message]) => {
  const cwd = folderWith({ 'mf2.config.json': text });
  expect(() => loadConfig({ cwd, ruleNames: ['unused'] })).toThrow(
    expect.objectContaining({ type: 'bad-config', message: expect.stringContaining(message) }),
  );
});
