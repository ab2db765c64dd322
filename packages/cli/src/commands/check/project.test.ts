import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../../test-support/mf2.js';

/** Objects are written as JSON. */
async function check(files, config, path = 'l') {
  const all = Object.entries({ ...files, ...(config && { 'mf2.config.json': config }) });
  const texts = all.map(([name, each]) => [
    name,
    typeof each === 'string' ? each : JSON.stringify(each),
  ]);
  const cwd = folderWith(Object.fromEntries(texts));
  const { stdout, code } = await mf2(['check', path, '--format', 'json'], { cwd });
  const report = JSON.parse(stdout);
  return { ...report, code, rules: report.diagnostics.map(({ rule }) => rule) };
}

test.for([
  ['', undefined, ['empty-translation']],
  ['', { emptyTranslations: 'missing' }, ['missing-message']],
  [null, { emptyTranslations: 'missing' }, ['missing-message']],
])('the translation %j with %j', async ([save, config, rules]) => {
  expect(
    await check({ 'l/en.json': { save: 'Save' }, 'l/es.json': { save } }, config),
  ).toMatchObject({
    rules,
    coverage: [{}, { translated: 0 }],
  });
});

test('an empty regional translation that counts as missing is inherited from the parent', async () => {
  const files = { 'l/en.json': { a: 'A' }, 'l/pt.json': { a: 'A' }, 'l/pt-BR.json': { a: '' } };
  const { rules, coverage } = await check(files, { emptyTranslations: 'missing' });
  expect([rules, coverage.map(({ translated }) => translated)]).toEqual([[], [1, 1, 1]]);
});

test.for([
  ['{$xs :intl:list}', 'unknown-function'],
  ['{$d :unit unit=meter usage=road}', 'unsupported-operation'],
])('%s is held to the functions that the app has', async ([a, rule]) => {
  const files = { 'l/en.json': { a } };
  expect((await check(files, { functions: ['default'] })).rules).toEqual([rule]);
  expect((await check(files, { functions: ['default', 'intl'] })).rules).toEqual([]);
});

test('a function that is not listed names the setting', async () => {
  const { diagnostics } = await check(
    { 'l/en.json': { a: '{$d :date}' } },
    { functions: ['number'] },
  );
  expect(diagnostics).toMatchObject([
    {
      message: 'The app has no function :date.',
      suggestion: expect.stringContaining('"functions"'),
    },
  ]);
});

const PO_PLURAL = 'msgid "file"\nmsgid_plural "files"\nmsgstr[0] "file"\nmsgstr[1] "files"\n';

test.for([
  ['unread-file', { 'l/en.json': { a: 'A' }, 'l/german.json': {} }],
  ['unquoted-yaml', { 'l/en.yaml': 'a: Item #1 of many\n' }],
  ['ambiguous-object', { 'l/en.json': { form: { message: 'Your message', file: 'Attach' } } }],
  ['empty-file', { 'l/en.json': {}, 'l/de.json': '' }],
  ['gettext-plural', { 'l/en.po': PO_PLURAL }],
])('%s can be made an error, a warning, or turned off', async ([rule, files]) => {
  const withSeverity = (severity) => check(files, { rules: { [rule]: severity } });
  expect(await withSeverity('error')).toMatchObject({ code: 1, rules: [rule] });
  expect(await withSeverity('warning')).toMatchObject({ code: 0, rules: [rule] });
  expect(await withSeverity('off')).toMatchObject({ code: 0, rules: [] });
});

test('a fuzzy translation is missing, and says why', async () => {
  const files = {
    'l/en.po': 'msgid "Hi"\nmsgstr ""\n',
    'l/de.po': '#, fuzzy\nmsgid "Hi"\nmsgstr "Hallo"\n',
  };
  expect((await check(files)).diagnostics).toMatchObject([
    { rule: 'missing-message', suggestion: 'review its fuzzy translation' },
  ]);
});

test("from a monorepo's root, an app's own configuration counts", async () => {
  const files = {
    'web/mf2.config.json': { sourceLocale: 'ja' },
    'web/l/ja.json': { a: '{$name}さん' },
    'web/l/en.json': { a: 'Hi {$name}' },
  };
  expect((await check(files, undefined, 'web/l')).coverage[0].locale).toBe('ja');
});

const i18next = { hi: 'Hi {{name}}', item_one: '{{count}} item', item_other: '{{count}} items' };
const mf1 = { a: '{n, plural, one {# day} other {# days}}', b: 'On {d, date}', c: 'Hi {name}' };

test.for([
  ['--from i18next', i18next, { ...i18next, item_few: '{{count}} rzeczy' }],
  ['--from mf1', mf1, { ...mf1, c: 'Hej {{name}}!' }],
  ['--from mf1 --dialect lingui', { ...mf1, d: 'Read <0>this</0>' }, mf1],
])('an unconverted catalogue is one error that names %s', async ([flags, en, pl]) => {
  expect(await check({ 'l/en.json': en, 'l/pl.json': pl })).toMatchObject({
    code: 1,
    diagnostics: [
      { rule: 'unconverted-catalog', suggestion: `run: mf2 convert ${flags} --in-place l` },
    ],
  });
});

test('so are gettext plurals', async () => {
  const { diagnostics } = await check({
    'l/en.po': `${PO_PLURAL}\n${PO_PLURAL.replaceAll('file', 'day')}`,
  });
  expect(diagnostics).toMatchObject([{ suggestion: expect.stringContaining('--from gettext') }]);
});

test('one unconverted locale is named, and the others are still checked', async () => {
  const en = { a: '{$n} days', b: 'On {$d}', c: 'Hi {$name}' };
  const files = { 'l/en.json': en, 'l/de.json': { ...en, c: '{$nmae}' }, 'l/pl.json': mf1 };
  const { rules, diagnostics } = await check(files);
  expect(rules).toEqual(['extra-variable', 'unconverted-catalog']);
  expect(diagnostics[1].message).toMatch(/^The messages of pl are/);
});

test('new MF1 messages among converted ones are reported one by one', async () => {
  const { rules } = await check({ 'l/en.json': { ...mf1, c: 'Hi {$name}' } });
  expect(rules).toEqual(['syntax-error', 'syntax-error']);
});

test('MF1 with only simple arguments is valid MF2, so it is one warning', async () => {
  const en = Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`m${at}`, 'Hi {name}']));
  expect(await check({ 'l/en.json': en })).toMatchObject({
    code: 0,
    rules: ['unconverted-catalog'],
  });
  const { rules } = await check({ 'l/en.json': en }, { rules: { 'unconverted-catalog': 'off' } });
  expect(rules).toEqual(Array(12).fill('bare-word'));
});

test('mf2 compile says the same as mf2 check', async () => {
  const cwd = folderWith({
    'l/en.json': '{"a": "{$n}"}',
    'l/de.json': '{"a": "{n, plural, one {x}}"}',
  });
  const checked = await mf2(['check', 'l'], { cwd });
  expect(checked.stderr).toContain('no "other" case');
  expect((await mf2(['compile', 'l', '--out', 'o'], { cwd })).stderr).toContain(checked.stderr);
});

test('a translation is stale once its source has changed', async () => {
  const cwd = folderWith({
    'mf2.config.json': '{"catalog": "l"}',
    'l/en.json': '{"a": "Save"}',
    'l/de.json': '{"a": "Sichern"}',
  });
  await mf2(['status', '--accept'], { cwd });
  expect((await mf2(['check'], { cwd })).stderr).toBe('');
  writeFileSync(join(cwd, 'l/en.json'), '{"a": "Save all"}');
  expect((await mf2(['check'], { cwd })).stderr).toMatch(/de\.json:1:7 warning stale-translation/);
});
