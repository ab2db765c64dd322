import * as fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openProject } from '@mf2kit/project/internal';
import { describe, expect, test } from 'vitest';
import { compile } from './compile.js';
import { AWKWARD_IDS, AWKWARD_TEXT, createApp, PLURAL, POLISH_PLURAL } from './test-support/app.js';

const builtInFunctions = await openProject({ config: false }).loadBuiltInFunctions();

const compileIn = (app, options?) =>
  compile({ cwd: app.cwd, catalog: 'locales', out: 'out', ...options });

async function compiled(files, options?, appOptions?) {
  const app = createApp(files, appOptions);
  await compileIn(app, options);
  return app;
}

const PLAIN = "{ bidiIsolation: 'none' }";

describe('modules', () => {
  test.for(['mf2kit', '@mf2kit'])('run with only %s installed', async (installed) => {
    const en = {
      files: PLURAL,
      list: '{$xs :intl:list}',
      took: '{$d :temporal:duration style=digital}',
    };
    const app = await compiled({ 'locales/en.json': en }, {}, { installed });
    const calls = `[m.files({ count: 1000 }), m.list({ xs: ['a', 'b'] }, ${PLAIN}), m.took({ d: 'PT1H2M3S' })]`;
    expect(app.evaluate("import * as m from './out/en.js';", calls)).toEqual([
      '1,000 files',
      'a and b',
      '1:02:03',
    ]);
  });

  test('every built-in function can be imported', async () => {
    const names = Object.keys(builtInFunctions);
    const needed = { offset: 'add=1', 'intl:name': 'type=region' };
    const en = Object.fromEntries(
      names.map((name) => [name, `{$x :${name} ${needed[name] ?? ''}}`]),
    );
    const app = await compiled({ 'locales/en.json': en });
    const found = 'Object.values(m).flatMap((each) => Object.keys(each.functions))';
    expect(app.evaluate("import m from './out/en.js';", found)).toEqual(names);
  });

  test('a locale loads on demand', async () => {
    const app = await compiled({
      'locales/en.json': { files: PLURAL },
      'locales/pl.yaml': `files: '${POLISH_PLURAL}'`,
    });
    const setup = "import { loaders, locales, sourceLocale } from './out/index.js';";
    const result = '[sourceLocale, locales, (await loaders.pl()).default.files({ count: 22 })]';
    expect(app.evaluate(setup, result)).toEqual(['en', ['en', 'pl'], '22 pliki']);
  });

  test('a gap is filled from the parent, then the source, and an empty message is no gap', async () => {
    const app = await compiled({
      'locales/en.json': { a: 'en', b: 'en', c: 'en', d: 'en' },
      'locales/pt.json': { a: 'pt', b: 'pt', d: '' },
      'locales/pt_BR.json': { a: 'BR' },
    });
    fs.rmSync(app.path('out/en.js'));
    fs.rmSync(app.path('out/pt.js'));
    const texts = 'Object.values(m).map((each) => each())';
    expect(app.evaluate("import m from './out/pt-BR.js';", texts)).toEqual(['BR', 'pt', 'en', '']);
  });

  test('a fallback has the plural rules of the language that it is written in', async () => {
    const app = await compiled({ 'locales/en.json': { files: PLURAL }, 'locales/fr.json': {} });
    // In French, 0 is "one".
    expect(app.evaluate("import { files } from './out/fr.js';", 'files({ count: 0 })')).toBe(
      '0 files',
    );
  });

  test("a region shows its own numbers in a message from its language's file", async () => {
    const app = await compiled({
      'locales/en.json': { a: '{$n :number}' },
      'locales/en-IN.json': {},
    });
    expect(app.evaluate("import { a } from './out/en-IN.js';", 'a({ n: 1e5 })')).toBe('1,00,000');
  });

  test.for(['mf2kit', '@mf2kit'])(
    'a unit with a usage is converted, with %s',
    async (installed) => {
      const en = {
        a: '{180 :unit unit=centimeter usage=person-height}',
        b: '{1 :unit unit=meter}',
      };
      const app = await compiled({ 'locales/en.json': en }, {}, { installed });
      const result = '[a(), a.functions.unit === b.functions.unit]';
      expect(app.evaluate("import { a, b } from './out/en.js';", result)).toEqual([
        '5 ft, 11 in',
        false,
      ]);
    },
  );

  test('a catalogue takes the loaders, and loads one locale only', async () => {
    const app = await compiled({
      'locales/en.json': `{ "files": "${PLURAL}", "then": "Then" }`,
      'locales/fr.json': '{ "then": "Puis" }',
    });
    fs.rmSync(app.path('out/en.js'));
    const setup = `import { createCatalog } from 'mf2kit/catalog';
      import { loaders } from './out/index.js';
      const t = await createCatalog({ locales: loaders }).load('fr-CA');`;
    const result = "[t.format('then'), t.format('files', { count: 0 })]";
    expect(app.evaluate(setup, result)).toEqual(['Puis', '0 files']);
  });

  test('any id and any text stay data', async () => {
    const texts = AWKWARD_IDS.map((id, index) => [id, `${index}${AWKWARD_TEXT}`]);
    const en = Object.fromEntries(
      texts.map(([id, text], i) => [id, i % 2 ? text : `${text}{#b/}`]),
    );
    const app = await compiled({ 'locales/en.json': en });
    const setup =
      "import { loaders } from './out/index.js'; const m = (await loaders.en()).default;";
    const found = app.evaluate(setup, 'Object.entries(m).map(([id, each]) => [id, each()])');
    expect(new Map(found)).toEqual(new Map(texts));
    expect(app.read('out/en.js')).not.toMatch(/<\/script|<!--|[\u2028\u202e]/);
  });

  test('an option named __proto__ stays an option', async () => {
    const app = await compiled({ 'locales/en.json': { a: '{#b __proto__=x/}' } });
    const setup =
      "import { formatToParts } from 'mf2kit/compiled'; import { a } from './out/en.js';";
    expect(app.evaluate(setup, 'Object.entries(formatToParts(a)[0].options)')).toEqual([
      ['__proto__', 'x'],
    ]);
  });

  test('the output depends on neither the place nor the order of writing', async () => {
    const files = Object.entries({
      'locales/en/a.json': { files: PLURAL },
      'locales/en/b.json': { x: '{$x :my:x}' },
      'locales/pl/a.json': { files: POLISH_PLURAL },
      'plugin.js': "export default { 'my:x': () => ({ type: 'x' }) };",
    });
    const [first, second] = await Promise.all(
      [files, files.toReversed()].map((each) =>
        compiled(Object.fromEntries(each), { plugins: ['plugin.js'] }),
      ),
    );
    expect(second.snapshot('out')).toEqual(first.snapshot('out'));
  });

  test('they run in a CommonJS package too', async () => {
    const app = await compiled({
      'package.json': { type: 'commonjs' },
      'locales/en.json': { a: 'A' },
    });
    expect(app.evaluate("import { a } from './out/en.js';", 'a()')).toBe('A');
  });

  test.for(['mf2kit', '@mf2kit'])('those of the first release still open with %s', (installed) => {
    const app = createApp({}, { installed });
    const stored = new URL(
      `fixtures/first-release/${installed.replace('@', 'scoped-')}`,
      import.meta.url,
    );
    fs.cpSync(fileURLToPath(stored), app.path('out'), { recursive: true });
    const setup = `import { loaders } from './out/index.js';
      const m = (await loaders.pl()).default;
      const options = { bidiIsolation: 'none', timeZone: 'UTC' };
      const values = { count: 22, name: 'Ola', at: new Date(0), xs: ['a', 'b'], d: 'PT1H2M3S' };`;
    expect(app.evaluate(setup, 'Object.values(m).map((each) => each(values, options))')).toEqual([
      'Cześć',
      '22 pliki',
      'Hi Ola',
      'Jan 1, 1970',
      'a and b',
      '1:02:03',
    ]);
  });
});

describe('plugins', () => {
  const shout = "(context, options, text) => ({ type: 'string', toString: () => `${text}!` })";

  test.for([
    ['a default record', 'p.js', `export default { 'my:shout': ${shout} };`],
    [
      'a named export',
      'p.js',
      `export const s = ${shout}; export const functions = { 'my:shout': s };`,
    ],
    [
      'a record in the default export',
      'p.js',
      `export default { functions: { 'my:shout': ${shout} } };`,
    ],
    ['CommonJS', 'p.cjs', `module.exports = { 'my:shout': ${shout} };`],
  ])('a function is found in %s', async ([, name, code]) => {
    const files = { 'locales/en.json': { a: '{hi :my:shout}' }, [`lib/${name}`]: code };
    const app = await compiled(files, { plugins: [`lib/${name}`] });
    expect(app.evaluate("import { a } from './out/en.js';", `a({}, ${PLAIN})`)).toBe('hi!');
  });

  test('mf2kit/temporal replaces the date functions', async () => {
    const files = { 'locales/en.json': { a: '{$at :time timeZone=input}' } };
    const app = await compiled(files, { plugins: ['mf2kit/temporal'] });
    const call = "a({ at: '2026-03-08T14:30[Asia/Tokyo]' })";
    expect(app.evaluate("import { a } from './out/en.js';", call)).toMatch(/^2:30\sPM$/);
    expect(app.read('out/index.d.ts')).toContain('Temporal.');
  });

  test('a package is imported by its name', async () => {
    const app = await compiled({
      'mf2.config.json': { plugins: ['shout'] },
      'locales/en.json': { a: '{hi :my:shout}' },
      'node_modules/shout/package.json': { type: 'module', exports: './main.js' },
      'node_modules/shout/main.js': `export default { 'my:shout': ${shout} };`,
    });
    expect(app.read('out/en.js')).toContain('from "shout"');
    expect(app.evaluate("import { a } from './out/en.js';", `a({}, ${PLAIN})`)).toBe('hi!');
  });

  test('a replacement for :number also formats a bare number', async () => {
    const files = {
      'locales/en.json': { a: '{$n}' },
      'p.js': `export default { number: ${shout} };`,
    };
    const app = await compiled(files, { plugins: ['p.js'] });
    expect(app.evaluate("import { a } from './out/en.js';", `a({ n: 1000 }, ${PLAIN})`)).toBe(
      '1000!',
    );
  });
});

describe('faults', () => {
  test("an error stops the build with the checker's report, and the old output stays", async () => {
    const app = await compiled({ 'locales/en.json': { a: 'A' }, 'locales/pl.json': { a: 'A' } });
    const before = app.snapshot('out');
    app.write({ 'locales/en.json': { a: 'B' }, 'locales/pl.json': { a: '{1 :nmber}' } });
    const error = await compileIn(app).catch((thrown) => thrown);
    expect(error.message).toMatch(/locales.pl\.json:2:\d+ error unknown-function/);
    expect(error.diagnostics).toHaveLength(1);
    expect(app.snapshot('out')).toEqual(before);
  });

  test('an invalid message falls back if its rule is turned down', async () => {
    const app = await compiled({
      'mf2.config.json': { rules: { 'syntax-error': 'warning' } },
      'locales/en.json': { a: 'A' },
      'locales/pl.json': { a: '{' },
    });
    expect(app.evaluate("import { a } from './out/pl.js';", 'a()')).toBe('A');
  });

  test.for([
    [{ catalog: undefined }, /No catalogue was given/],
    [{ catalog: 'nowhere' }, /nowhere/],
    [{ sourceLocale: 'de' }, /no messages in the source locale de, only in en; name one with/],
    [{ out: 'package.json' }, /Cannot write to package.json/],
    [{ out: 'package.json/below' }, /Cannot write to package.json.below/],
  ])('%j is refused', async ([options, message]) => {
    const app = createApp({ 'locales/en.json': { a: 'A' } });
    await expect(compileIn(app, options)).rejects.toThrow(message);
  });
});

describe('the output folder', () => {
  test("a removed locale's modules go, and the user's files stay", async () => {
    const own = { 'out/de.js': 'mine', 'out/notes.txt': 'mine' };
    const app = await compiled({ 'locales/en.json': {}, 'locales/pl.json': {}, ...own });
    app.write({ 'out/copy-of-polish.js': app.read('out/pl.js') });
    fs.rmSync(app.path('locales/pl.json'));
    await compileIn(app);
    expect(Object.keys(app.snapshot('out')).sort().join(' ')).toBe(
      'copy-of-polish.js de.js en.d.ts en.js index.d.ts index.js messages.d.ts notes.txt',
    );
  });

  test("a user's file in the way stops the build before anything is written", async () => {
    const app = createApp({ 'locales/en.json': { a: 'A' }, 'out/index.js': 'mine' });
    await expect(compileIn(app)).rejects.toThrow(/out.index\.js was not written by the compiler/);
    expect(app.snapshot('out')).toEqual({ 'index.js': 'mine' });
  });

  test("no manifest changes what the user's own modules are", async () => {
    const app = await compiled({ 'package.json': {}, 'locales/en.json': {}, 'out/mine.js': '' });
    expect(app.snapshot('out')).not.toHaveProperty(['package.json']);
  });

  test('it can be inside the catalogue', async () => {
    const app = await compiled({ 'locales/en.json': { a: 'A' } }, { out: 'locales/generated' });
    const result = await compileIn(app, { out: 'locales/generated' });
    expect(result).toEqual({ locales: ['en'], messageCount: 1, warnings: [], skipped: [] });
  });

  test('behind a link, it still finds a plugin', async () => {
    const app = createApp({
      'locales/en.json': { a: '{:my:x}' },
      'p.js': "export default { 'my:x': () => ({ type: 'x', toString: () => 'X' }) };",
      'deep/down/.keep': '',
    });
    fs.symlinkSync(app.path('deep/down'), app.path('link'), 'junction');
    await compileIn(app, { out: 'link/out', plugins: ['p.js'] });
    expect(app.evaluate("import { a } from './link/out/en.js';", `a({}, ${PLAIN})`)).toBe('X');
  });

  test('a file that would not change is not touched', async () => {
    const app = await compiled({ 'locales/en.json': { a: 'A' }, 'locales/pl.json': { a: 'A' } });
    const inodes = () => ['en', 'pl'].map((name) => fs.statSync(app.path(`out/${name}.js`)).ino);
    const [en, pl] = inodes();
    app.write({ 'locales/pl.json': { a: 'B' } });
    await compileIn(app);
    expect([inodes()[0] === en, inodes()[1] === pl]).toEqual([true, false]);
  });
});
