import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '@mf2kit/project/internal';
import { expect, test } from 'vitest';
import { openCode } from './open-code.js';
import { appWith, GLUE } from './test-support/app.js';

const HEAD = `import { Message, useTranslator } from './i18n'; const t = useTranslator();\n`;

function editor(files = {}, options = {}) {
  const en = { cart: { title: 'Cart', empty: 'Empty' }, terms: '{#b}Terms{/b}' };
  const cwd = appWith({ 'locales/en.json': en, 'src/i18n.ts': GLUE, ...files });
  const project = openProject({ cwd });
  const code = openCode({ cwd, ...options });
  const read = (text, name = 'app.tsx', usage = undefined) =>
    code.read(join(cwd, 'src', name), text, project.catalog().sourceMessages(), () => usage);
  return { cwd, code, read, project };
}

test('gives each use with its range, its scope and its messages', () => {
  const text = `${HEAD} t.scope('cart')('title'); t(\`cart.\${x}\`); t('nope')`;
  const { uses, diagnostics } = editor().read(text);
  expect(uses.map(({ start, end, ...rest }) => [text.slice(start, end), rest])).toEqual([
    ['title', { isLiteral: true, scope: 'cart.', ids: ['cart.title'] }],
    ['`cart.${x}`', { isLiteral: false, scope: '', ids: ['cart.title', 'cart.empty'] }],
    ['nope', { isLiteral: true, scope: '', ids: [] }],
  ]);
  expect(diagnostics).toMatchObject([{ rule: 'unknown-message', severity: 'error', line: 2 }]);
});

test.for([
  ['app.tsx', `${HEAD}t('|')`],
  ['app.tsx', `${HEAD}t('cart.|`],
  ['app.tsx', `${HEAD}t('cart.|);`],
  ['app.tsx', `${HEAD}function A() {\n  const a = f(t('cart.|'\n  return a;\n}`],
  ['app.tsx', `${HEAD}const a = (\n<p>\n  It's {t("cart.|}\n</p>);`],
  ['app.tsx', `${HEAD}const a = (\n<p>\n  <Message id="cart.|"\n</p>);`],
  ['app.tsx', `${HEAD}const a = (\n<p>\n  <Message id="cart.|\n</p>);`],
  ['App.vue', `<script setup>${HEAD}</script>\n<template>\n<p>{{ t('cart.| }}</p>\n</template>`],
  ['App.svelte', `<script>${HEAD}</script>\n<p>{t('cart.|)}</p>`],
])('finds the id that is being typed in %s (%#)', ([name, marked]) => {
  const text = marked.replace('|', '');
  const [use] = editor().read(text, name).uses;
  expect(use).toMatchObject({ isLiteral: true, end: marked.indexOf('|') });
  expect(text.slice(use.start, use.end)).toMatch(/^(cart\.)?$/);
});

test('a file that does not parse has only that diagnostic', () => {
  expect(editor().read(`${HEAD}t('nope`).diagnostics).toMatchObject([{ rule: 'unread-source' }]);
});

test('knows the providers of other files, as they change', async () => {
  const provider = (names) => `<MessageProvider components={{ ${names} }} />`;
  const { cwd, code, read } = editor({ 'src/root.tsx': provider('b') });
  const text = `${HEAD}<Message id="terms" />`;
  expect(read(text, 'app.tsx', await code.readApp()).diagnostics).toEqual([]);
  writeFileSync(join(cwd, 'src/root.tsx'), provider('i'));
  code.forget(join(cwd, 'src/root.tsx'));
  expect(read(text, 'app.tsx', await code.readApp()).diagnostics).toMatchObject([
    { rule: 'missing-component' },
  ]);
});

test('finds the unused messages, and counts the text that is being edited', async () => {
  const { code, read, project } = editor({ 'src/app.tsx': `${HEAD}t('terms')` });
  const unused = async () =>
    (await code.readApp()).unusedIn(project.catalog().sourceMessages()).map(({ id }) => id);
  expect(await unused()).toEqual(['cart.title', 'cart.empty']);
  read(`${HEAD}t('cart.title')`);
  expect(await unused()).toEqual(['cart.empty', 'terms']);
});

test('loads no compiler of an app that is not trusted', () => {
  const { diagnostics } = editor({}, { isTrusted: false }).read('<template />', 'App.vue');
  expect(diagnostics[0].message).toContain('only in a trusted project');
});

test.for([
  ['src/new/file.ts', true],
  ['src/a.d.ts', false],
  ['src/a.css', false],
  ['src/node_modules/a.js', false],
  ['lib/a.ts', false],
] as const)('has %s: %s', ([path, expected]) => {
  const { cwd, code } = editor();
  expect(code.has(join(cwd, path))).toBe(expected);
});
