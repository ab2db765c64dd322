import { describe, expect, test } from 'vitest';
import { compile } from './compile.js';
import { createApp } from './test-support/app.js';

const compileIn = (app, options) =>
  compile({ cwd: app.cwd, catalog: 'locales', out: 'out', ...options });

const textsOf = (app, locale) =>
  app.evaluate(
    `import m from './out/${locale}.js';`,
    "Object.values(m).map((each) => each({}, { bidiIsolation: 'none' }))",
  );

describe('skipBroken', () => {
  const files = {
    'locales/en.json': { a: 'A', b: 'B', c: 'C', d: 'D' },
    'locales/pt.json': { a: 'pt A', b: '{' },
    'locales/pt-BR.json': { a: '{$invented}', b: '{1 :nmber}', c: 'br C', d: 5 },
  };

  test('each broken translation falls back to the next good one, and is listed', async () => {
    const app = createApp({ ...files, 'mf2.config.json': { skipBroken: true } });
    const { broken } = await compileIn(app);
    expect(broken.map(({ locale, id }) => `${locale} ${id}`).sort()).toEqual([
      'pt b',
      'pt-BR a',
      'pt-BR b',
      'pt-BR d',
    ]);
    expect(textsOf(app, 'pt-BR')).toEqual(['pt A', 'B', 'br C', 'D']);
  });

  test('without it, the refusal names it', async () => {
    await expect(compileIn(createApp(files))).rejects.toThrow('--skip-broken');
  });

  test.for([
    ['a source message', { 'locales/en.json': { a: 'A', b: 'B', c: 'C', d: '{' } }],
    ['a file that cannot be read', { 'locales/de.json': '{"a": ' }],
  ])('%s still stops the build, and is all that the report has', async ([, more]) => {
    const error = await compileIn(createApp({ ...files, ...more }), { skipBroken: true }).catch(
      (thrown) => thrown,
    );
    expect(new Set(error.diagnostics.map(({ file }) => file.replace('\\', '/')))).toEqual(
      new Set(Object.keys(more)),
    );
    expect(error.message).not.toContain('--skip-broken');
  });
});

test('with emptyTranslations, an empty or null translation falls back', async () => {
  const app = createApp({
    'locales/en.json': { a: 'A', b: 'B', c: '' },
    'locales/es.json': { a: '', b: null, c: '' },
  });
  await compileIn(app, { emptyTranslations: 'missing' });
  expect(textsOf(app, 'es')).toEqual(['A', 'B', '']);
});

test("a locale's fallbacks come before the source locale", async () => {
  const app = createApp({
    'mf2.config.json': { fallbacks: { ca: ['es'] } },
    'locales/en.json': { a: 'A', b: 'B', c: 'C' },
    'locales/es.json': { a: 'es A', b: 'es B' },
    'locales/ca.json': { a: 'ca A' },
  });
  await compileIn(app);
  expect(textsOf(app, 'ca')).toEqual(['ca A', 'es B', 'C']);
  await expect(compileIn(app, { fallbacks: { ca: ['fr'] } })).rejects.toThrow(
    'The fallback fr of ca has no file',
  );
});

test('a source file that has become empty stops the build, and the output stays', async () => {
  const app = createApp({ 'locales/en.json': { a: 'A' } });
  await compileIn(app);
  app.write({ 'locales/en.json': '' });
  await expect(compileIn(app, { skipBroken: true })).rejects.toThrow(/en\.json.*empty/);
  expect(textsOf(app, 'en')).toEqual(['A']);
});

test.for(['{$xs :intl:list}', '{$d :unit unit=meter usage=road}'])(
  '%s is refused if the app has only the default functions',
  async (a) => {
    const app = createApp({ 'locales/en.json': { a } });
    await compileIn(app);
    app.write({ 'mf2.config.json': { functions: ['default'] } });
    await expect(compileIn(app)).rejects.toThrow(/en\.json:2:\d+ error/);
  },
);

test('in a CommonJS package, the process that compiled can import the output', () => {
  const app = createApp({ 'package.json': { type: 'commonjs' }, 'locales/en.json': { a: 'A' } });
  const setup = `import { compile } from 'mf2kit/compiler';
    await compile({ catalog: 'locales', out: 'src/out' });`;
  expect(app.evaluate(setup, "(await import('./src/out/en.js')).a()")).toBe('A');
});
