import { expect, test } from 'vitest';
import { folderWith } from '../../cli/src/test-support/mf2.js';
import { planSetup } from './plan.js';

function planFor(packages, files = {}, scripts = {}) {
  const dependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  const manifest = JSON.stringify({ dependencies, scripts });
  const plan = planSetup({ cwd: folderWith({ 'package.json': manifest, ...files }) });
  const printed = plan.steps.map(({ text, code }) => `${text}\n${code ?? ''}`).join('\n');
  const config = plan.files['mf2.config.json'];
  return { ...plan, printed, config: config && JSON.parse(config) };
}

const typescript = { 'tsconfig.json': '{}', 'src/main.ts': '' };

test.for([
  [['react', 'vite'], typescript, 'src/i18n.ts', "'mf2kit/react'"],
  [['react', 'vite'], {}, 'i18n.js', "'virtual:mf2'"],
  [['react'], typescript, 'src/i18n.ts', "'./mf2/index.js'"],
  [['vue', 'vite'], typescript, 'src/i18n.ts', "'mf2kit/vue'"],
  [['svelte', 'vite'], typescript, 'src/i18n.ts', "'mf2kit/svelte'"],
  [['svelte', '@sveltejs/kit', 'vite'], typescript, 'src/lib/i18n.ts', "'mf2kit/svelte'"],
  [['next', 'react'], { 'app/page.js': '', 'next.config.js': '' }, 'proxy.js', 'next/proxy'],
  [['next', 'react'], { ...typescript, 'src/app/page.tsx': '' }, 'src/proxy.ts', 'next/proxy'],
  [['next', 'react'], {}, 'next.config.mjs', 'withMessages({})'],
  [['next', 'react'], { 'pages/index.js': '' }, 'i18n.js', "'mf2kit/react'"],
])('%j with %j gets %s', ([packages, files, path, text]) => {
  expect(planFor(packages, files).files[path]).toContain(text);
});

test('the configuration has the recommended settings', () => {
  expect(planFor(['vue'], typescript).config).toEqual({
    catalog: 'locales',
    sourceLocale: 'en',
    sources: ['src/**/*.{js,jsx,mjs,ts,tsx,vue}'],
    optimize: true,
    skipBroken: true,
    emptyTranslations: 'missing',
  });
});

test.for(['src/i18n.ts', 'src/i18n.js', 'src/i18n/index.ts'])(
  'the glue is printed when the app has %s',
  (path) => {
    const { files, printed } = planFor(['react'], { ...typescript, [path]: 'mine' });
    expect(Object.keys(files)).toEqual(['mf2.config.json', 'locales/en.json']);
    expect(printed).toMatch(new RegExp(`${path} was left[^]*createPackedContext`));
  },
);

test('a Next.js app keeps its own middleware', () => {
  const { files, printed } = planFor(['next'], { 'app/page.js': '', 'middleware.js': '' });
  expect(files).not.toHaveProperty(['proxy.js']);
  expect(printed).toContain('your function in middleware.js');
});

test('a build that checks types before Vite has written them is turned round', () => {
  const { printed } = planFor(['vite'], typescript, { build: 'tsc -b && vite build' });
  expect(printed).toContain('"build": "vite build && tsc -b"');
});

test.for([
  [[], {}, 'npm install mf2kit'],
  [[], { 'pnpm-lock.yaml': '' }, 'pnpm add mf2kit'],
])('an app with %j and %j is told to run %s', ([packages, files, command]) => {
  expect(planFor(packages, files).steps[0].code).toBe(command);
});

const hello = '{"hello": "Hello"}';

test.for([
  [
    { 'public/locales/en/common.json': hello, 'public/locales/de/common.json': hello },
    'public/locales',
    'en',
  ],
  [{ 'src/i18n/locale/en.json': hello, 'src/i18n/index.ts': '' }, 'src/i18n/locale', 'en'],
  [{ 'text/en_US.yaml': 'a: b', 'text/de.yaml': 'a: b\nc: d' }, 'text', 'en-US'],
  [{ 'lang/fr.json': hello, 'lang/de.json': '{"a": "b", "c": "d"}' }, 'lang', 'de'],
  [{ 'src/locales/en/messages.po': 'msgid "a"\nmsgstr ""\n' }, 'src/locales', 'en'],
  [{ 'lib/l10n/app_en.arb': hello }, 'lib/l10n', 'en'],
])('the catalogue in %j is found', ([files, catalog, sourceLocale]) => {
  const plan = planFor([], files);
  expect(plan.config).toMatchObject({ catalog, sourceLocale });
  expect(Object.keys(plan.files)).toEqual(['mf2.config.json']);
});

test.for([
  { 'config/id.json': hello },
  { 'node_modules/x/locales/en.json': hello },
  { 'dist/locales/en.json': hello },
  { 'apps/web/package.json': '{}', 'apps/web/lang/en.json': hello },
])('%j is not taken for the catalogue', (files) => {
  expect(planFor([], files).files).toHaveProperty(['locales/en.json']);
});

test('of two catalogues the larger is taken, and the other is named', () => {
  const { catalog, notes } = planFor([], { 'a/en.json': hello, 'b/en.json': '{"a": "", "b": ""}' });
  expect([catalog, notes.join()]).toEqual(['b', expect.stringContaining('messages in a too')]);
});

test.for([
  [[], 'Hi {$name}', undefined],
  [[], 'Hi', undefined],
  [['react-intl'], 'Hi {$name}', undefined],
  [[], 'Hi {name}', '--from mf1 --verify'],
  [['react-intl'], 'Hi <b>you</b>', '--from mf1 --verify'],
  [['@lingui/core'], 'Hi {name}', '--from mf1 --dialect lingui --verify'],
  [[], 'Hi {{name}}', '--from i18next'],
  [['i18next'], 'Hi {{name}}', '--from i18next --verify'],
])('with %j, %j is converted with %s', ([packages, message, flags]) => {
  const { printed } = planFor(packages, { 'my lang/en.json': JSON.stringify({ message, b: 'b' }) });
  expect(/convert 'my lang' (.*) --in-place/.exec(printed)?.[1]).toBe(flags);
});

test('code that calls another library is not read, since its messages would look unused', () => {
  expect(planFor(['i18next']).config).not.toHaveProperty('sources');
  expect(planFor(['react-intl']).config).toHaveProperty('sources');
});

test('a configuration that is there decides, and stays', () => {
  const plan = planFor([], { 'mf2.config.json': '{"catalog": "text", "sourceLocale": "pl"}' });
  expect(Object.keys(plan.files)).toEqual(['text/pl.json']);
});
