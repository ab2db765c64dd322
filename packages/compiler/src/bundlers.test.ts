import { describe, expect, test } from 'vitest';
import { AWKWARD_IDS, AWKWARD_TEXT, createApp, PLURAL, POLISH_PLURAL } from './test-support/app.js';
import { bundlers } from './test-support/bundlers.js';

const catalog = { catalog: 'locales' };
const print = (expression) => `console.log(JSON.stringify(${expression}));`;
const bundleOf = (app) => Object.values(app.snapshot('dist')).join('\n');

/** Text by which pieces of the toolkit show in a minified bundle. */
const PIECES = { dates: /year-month-day/, parser: /\.input\b/, parts: /["'`]bidiIsolation["'`]/ };
const piecesIn = (app) => Object.keys(PIECES).filter((name) => PIECES[name].test(bundleOf(app)));

test('the pieces that compiled messages leave out do show in a bundle of MessageFormat', async () => {
  const app = createApp({ 'main.js': "export { MessageFormat } from 'mf2kit';" });
  await bundlers.esbuild.build(app, catalog);
  expect(piecesIn(app)).toEqual(Object.keys(PIECES));
});

describe.for(Object.entries(bundlers))('%s', ([name, { build }]) => {
  test('a bundle has the messages and functions that it uses, and no other', async () => {
    const app = createApp({
      'locales/en.json': {
        cart: { files: PLURAL },
        unusedText: 'UNUSED',
        unusedDate: 'UNUSED {$at :datetime} {$x :my:unused}',
      },
      'plugin.js': "export default { 'my:unused': () => ({ type: 'UNUSED' }) };",
      'main.js': `import * as m from './locales/en.json'; ${print("m['cart.files']({ count: 2 })")}`,
    });
    await build(app, { ...catalog, plugins: ['plugin.js'] });
    expect(app.node('dist/main.js')).toBe('2 files');
    expect(bundleOf(app)).not.toContain('UNUSED');
    expect(piecesIn(app)).toEqual([]);
  });

  test('plain text brings nothing but the text', async () => {
    const app = createApp({
      'locales/en.json': { hello: 'Hello', files: PLURAL },
      'main.js': `import { hello } from 'virtual:mf2/en'; ${print('hello()')}`,
    });
    await build(app, catalog);
    expect(app.node('dist/main.js')).toBe('Hello');
    expect(bundleOf(app).replace(/\/\/.*|\s/g, '').length).toBeLessThan(80);
  });

  test('a lazy locale is a chunk of its own, with its fallback in it', async () => {
    const app = createApp({
      'mf2.config.json': catalog,
      'locales/en.json': { files: PLURAL, hello: 'Hello' },
      'locales/pl.yaml': `files: '${POLISH_PLURAL}'`,
      'main.js': `import { loaders } from 'virtual:mf2';
        loaders.pl().then(({ default: m }) => { ${print('[m.files({ count: 5 }), m.hello()]')} });`,
    });
    await build(app);
    expect(app.node('dist/main.js')).toEqual(['5 plików', 'Hello']);
    const polish = Object.entries(app.snapshot('dist')).filter(([, code]) =>
      code.includes('pliki'),
    );
    expect(polish.map(([name, code]) => [name === 'main.js', code.includes('one file')])).toEqual([
      [false, false],
    ]);
  });

  test('any id stays data, and an alias finds a file that holds a part of a locale', async () => {
    const texts = AWKWARD_IDS.map((id, index) => [id, `${index}${AWKWARD_TEXT}`]);
    const app = createApp({
      'locales/en/index.json': Object.fromEntries(texts),
      'locales/en/my mail.json': { subject: 'Hi', body: 'Body' },
      'locales/pl/my mail.yaml': 'subject: Hej',

      'main.js': `import mail from '@locales/pl/my mail.yaml';
        const texts = (m) => Object.entries(m).map(([id, each]) => [id, each()]);
        import('virtual:mf2/en').then((en) => { ${print('[texts(mail), texts(en.default), en["a.b"]()]')} });`,
    });
    await build(app, catalog);
    const [mail, all, named] = app.node('dist/main.js');
    expect(mail).toEqual([
      ['my mail.subject', 'Hej'],
      ['my mail.body', 'Body'],
    ]);
    expect(Object.fromEntries(all)).toMatchObject(Object.fromEntries(texts));
    expect(named).toBe(new Map(texts).get('a.b'));
  });

  test("an error fails the build with the checker's report", async () => {
    const app = createApp({
      'locales/en.json': { a: '{1 :nmber}' },
      'main.js': "import { a } from 'virtual:mf2/en'; a();",
    });
    await expect(build(app, catalog)).rejects.toThrow(
      /locales.en\.json:2:\d+ error unknown-function/,
    );
  });

  test('with skipBroken, a broken translation falls back and the bundler warns of it', async () => {
    const app = createApp({
      'locales/en.json': { a: 'A' },
      'locales/pl.json': { a: '{$invented}' },
      'main.js': `import { a } from 'virtual:mf2/pl'; ${print('a()')}`,
    });
    await expect(build(app, catalog)).rejects.toThrow(/--skip-broken, or the setting skipBroken/);
    const warnings = await build(app, { ...catalog, skipBroken: true });
    expect(warnings.join()).toMatch(/1 broken translation falls back:\s+locales.pl\.json:2:\d+ a /);
    expect(app.node('dist/main.js')).toBe('A');
  });

  test('a catalogue is found by patterns, and a PO file can be imported', async () => {
    const app = createApp({
      'mf2.config.json': { files: ['app_{locale}.json', 'po/{locale}/app.po'] },
      'app_en.json': { a: 'A' },
      'po/pl/app.po': 'msgid "a"\nmsgstr "Ą"\n',
      'main.js': `import { a } from './po/pl/app.po'; ${print('a()')}`,
    });
    await build(app);
    expect(app.node('dist/main.js')).toBe('Ą');
  });

  // Rollup reads no JSON by itself, and Vite takes only the queries that it knows.
  // Vite 8 cannot read a JSON file with a query of one's own, with our plugin or without.
  const queries = { vite: ['raw'], rollup: [] }[name] ?? ['v=1'];
  test.for(queries)('an import with the query ?%s gives the file itself', async (query) => {
    const value = query === 'raw' ? 'JSON.parse(en)' : 'en';
    const app = createApp({
      'locales/en.json': { a: 'A' },
      'main.js': `import en from './locales/en.json?${query}'; ${print(value)}`,
    });
    await build(app, catalog);
    expect(app.node('dist/main.js')).toEqual({ a: 'A' });
  });

  test('a locale that the catalogue lacks fails the build', async () => {
    const app = createApp({ 'locales/en.json': {}, 'main.js': "import 'virtual:mf2/de';" });
    await expect(build(app, catalog)).rejects.toThrow(/has no locale "de"/);
  });

  test('the option "types" writes the declarations', async () => {
    const app = createApp({ 'locales/en.json': { files: PLURAL }, 'main.js': 'console.log(1);' });
    await build(app, { ...catalog, types: 'src/messages.d.ts' });
    expect(app.read('src/messages.d.ts')).toContain(
      '"files": { count: number | bigint | `${number}` };',
    );
  });
});
