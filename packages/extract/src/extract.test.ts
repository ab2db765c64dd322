import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extract } from './extract.js';
import { appWith, GLUE } from './test-support/app.js';

const read = (cwd, name) => readFileSync(join(cwd, 'locales', name), 'utf8');
const json = (cwd, name = 'en.json') => JSON.parse(read(cwd, name));
const appOf = (code, files = {}, config = {}) =>
  appWith(
    {
      'locales/en.json': { old: 'Old' },
      'src/i18n.ts': GLUE,
      'src/app.tsx': `import { Message, useTranslator } from './i18n'; const t = useTranslator();\n${code}`,
      ...files,
    },
    config,
  );

test.for([
  [`<Message id="a" defaultMessage="Hi, {$name}" />`, 'Hi, {$name}'],
  [`t.format('a', {}, { defaultMessage: 'Two  spaces' })`, 'Two  spaces'],
  [`t('a')`, 'a'],
  [`intl.formatMessage({ id: 'a', defaultMessage: 'Hi, ' + '{name}' })`, 'Hi, {$name :string}'],
  [`<FormattedMessage id="a" defaultMessage="Q&amp;A\n   <b>now</b>" />`, 'Q&A {#b}now{/b}'],
  [`intl.$t({ id: 'a', defaultMessage: 'Hi {0}' }, { 0: name })`, 'Hi {$_0 :string}'],
  [`intl.$t({ id: 'a', defaultMessage: "It''s '{'" })`, "It's \\{"],
  [
    `defineMessage({ id: 'a', defaultMessage: 'Hi', description: 'A greeting' })`,
    { message: 'Hi', description: 'A greeting' },
  ],
  [`t('a'); <Message id="a" defaultMessage="Later" />`, 'Later'],
])('adds the message of %s, once', async ([code, message]) => {
  const cwd = appOf(code);
  expect(await extract({ cwd })).toMatchObject({ added: [{ id: 'a' }], diagnostics: [] });
  expect(json(cwd)).toEqual({ old: 'Old', a: message });
  expect(await extract({ cwd })).toMatchObject({ added: [], diagnostics: [] });
});

test.for([`t(\`a.\${x}\`)`, `t.has('a')`, `export const f = (p) => p.t('a')`, `t('')`])(
  'adds nothing for %s',
  async (code) => {
    expect((await extract({ cwd: appOf(code) })).added).toEqual([]);
  },
);

test('keeps the comments and the nesting of a file', async () => {
  const files = { 'i18n/en.yaml': '# Shop\ncart:\n  title: Cart # short\n' };
  const cwd = appOf(`t.scope('cart')('empty')`, files, { catalog: 'i18n' });
  await extract({ cwd });
  expect(read(cwd, '../i18n/en.yaml')).toBe(`${files['i18n/en.yaml']}  empty: cart.empty\n`);
});

test.for([
  [
    'conflicting-text',
    `<Message id="a" defaultMessage="A" />; <Message id="a" defaultMessage="B" />`,
  ],
  ['syntax-error', `<Message id="a" defaultMessage="{$a" />`],
  ['syntax-error', `<FormattedMessage id="a" defaultMessage="{a, plural}" />`],
])('writes nothing after a %s', async ([rule, code]) => {
  const cwd = appOf(`t('b'); ${code}`);
  const { added, diagnostics } = await extract({ cwd });
  expect(diagnostics).toMatchObject([{ rule, severity: 'error', file: 'src/app.tsx', line: 2 }]);
  expect([added, json(cwd)]).toEqual([[], { old: 'Old' }]);
});

test('leaves a message whose text has changed in the code, and says so', async () => {
  const files = { 'locales/en.json': { a: 'Old', b: 'Hi, {$name}' } };
  const code = `defineMessages({ a: { id: 'a', defaultMessage: 'New' }, b: { id: 'b', defaultMessage: 'Hi, {name}' } })`;
  const cwd = appOf(code, files);
  expect((await extract({ cwd })).diagnostics).toMatchObject([{ rule: 'changed-text', id: 'a' }]);
  expect(json(cwd)).toEqual(files['locales/en.json']);
});

const LOCALES = {
  'locales/en.json': { a: 'A', old: 'Old' },
  'locales/pl.yaml': 'a: A\nold: Stare\nolder: Starsze\n',
};

test('prunes every locale, once', async () => {
  const cwd = appOf(`t('a'); t('b')`, LOCALES);
  expect((await extract({ cwd, prune: true })).removed).toEqual(['old', 'older']);
  expect([json(cwd), read(cwd, 'pl.yaml')]).toEqual([{ a: 'A', b: 'b' }, 'a: A\n']);
  expect(await extract({ cwd, prune: true })).toMatchObject({ added: [], removed: [] });
});

test('prunes the lines of mf2.lock too', async () => {
  const lock = 'version 1\n\npl\npl "a" aaaaaa bbbbbb\npl "old" cccccc dddddd\n';
  const cwd = appOf(`t('a')`, { ...LOCALES, 'locales/mf2.lock': lock });
  await extract({ cwd, prune: true, check: true });
  expect(read(cwd, 'mf2.lock')).toBe(lock);
  await extract({ cwd, prune: true });
  expect(read(cwd, 'mf2.lock')).toMatch(/\npl\npl "a" aaaaaa bbbbbb\n$/);
});

test('points at each id that is a group of messages, and writes nothing', async () => {
  const files = { 'locales/en.json': { cart: { title: 'Cart' }, menu: { open: 'Open' } } };
  const cwd = appOf(`t('b'); t('cart');\nt('menu')`, files);
  const { diagnostics } = await extract({ cwd });
  expect(diagnostics).toMatchObject([
    { severity: 'error', file: 'src/app.tsx', line: 2, column: 11, id: 'cart' },
    { severity: 'error', file: 'src/app.tsx', line: 3, column: 3, id: 'menu' },
  ]);
  expect(diagnostics[0].message).toContain('is a group of messages in locales/en.json');
  expect(diagnostics[0].suggestion).toContain('"cart.title"');
  expect(json(cwd)).toEqual(files['locales/en.json']);
});

test('points at an id that no file can hold', async () => {
  const cwd = appOf(`t('x/y.z')`, { 'i18n/en/cart.json': { a: 'A' } }, { catalog: 'i18n' });
  const { diagnostics } = await extract({ cwd });
  expect(diagnostics).toMatchObject([{ severity: 'error', file: 'src/app.tsx', id: 'x/y.z' }]);
});

test('with check, tells the changes and makes none', async () => {
  const cwd = appOf(`t('a'); t('b')`, LOCALES);
  const { added, removed } = await extract({ cwd, prune: true, check: true });
  expect([added, removed]).toEqual([[{ id: 'b', hasText: false }], ['old', 'older']]);
  expect([json(cwd), read(cwd, 'pl.yaml')]).toEqual(Object.values(LOCALES));
});

test.for([
  ['untraced-id', `t('a'); t(x)`],
  ['untraced-id', `t('a'); <FormattedMessage defaultMessage="No id" />`],
  ['untraced-id', `t('other')`],
  ['unread-source', `t('a'`],
])('refuses to prune after an %s, even if the rule is off: %s', async ([rule, code]) => {
  const cwd = appOf(code, LOCALES, { rules: { [rule]: 'off' } });
  const { diagnostics } = await extract({ cwd, prune: true });
  expect(diagnostics).toMatchObject([{ rule, severity: 'error' }]);
  expect([json(cwd), read(cwd, 'pl.yaml')]).toEqual(Object.values(LOCALES));
});

test('refuses to prune if a locale cannot be read', async () => {
  const cwd = appOf(`t('a')`, { ...LOCALES, 'locales/de.json': '{ "old": ' });
  await expect(extract({ cwd, prune: true })).rejects.toThrow('de.json');
  expect(json(cwd)).toEqual(LOCALES['locales/en.json']);
});

test.for([
  [{ sources: undefined }, "does not say where the app's code is"],
  [{ wrappers: { 'i18n.say': 't' } }, 'is not a name'],
  [{ wrappers: { say: 'T' } }, 'The wrapper say must be'],
  [{ generatedIds: { pattern: '[path].[key]' } }, 'There is no placeholder [path]'],
  [{ generatedIds: {} }, 'needs a "pattern"'],
])('refuses the configuration %j', async ([config, words]) => {
  await expect(extract({ cwd: appOf('', {}, config) })).rejects.toThrow(words as string);
});
