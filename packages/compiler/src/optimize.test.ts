import * as fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compile } from './compile.js';
import { AWKWARD_IDS, AWKWARD_TEXT, createApp, PLURAL, POLISH_PLURAL } from './test-support/app.js';

const optimize = (app, options) =>
  compile({ cwd: app.cwd, catalog: 'locales', out: 'out', optimize: true, ...options });

test('a message that needs the full runtime is named with its reason, and still has its parts', async () => {
  const digits = '{#b}{$n :number minimumFractionDigits=$digits}{/b}';
  const app = createApp({
    'locales/en.json': { files: PLURAL, digits, far: '{$n :unit unit=meter usage=road}' },
  });
  expect((await optimize(app)).unpacked).toEqual([
    { id: 'digits', locale: 'en', reason: 'its option minimumFractionDigits is a variable' },
    { id: 'far', locale: 'en', reason: 'its option usage converts units' },
  ]);
  const setup = `import { formatToParts } from 'mf2kit/packed'; import all, { digits } from './out/en.js';
    const values = { n: 1, digits: 2 };
    const typesOf = (message) => formatToParts(message, values).map(({ type }) => type).join();`;
  expect(app.evaluate(setup, '[digits(values), typesOf(digits), typesOf(all.digits)]')).toEqual([
    '1.00',
    'markup,number,markup',
    'markup,number,markup',
  ]);
});

test('a sparse locale loads the source text without repeating it, whole or by namespace', async () => {
  const app = createApp({
    'locales/en.json': {
      ok: 'OK',
      cart: { files: PLURAL },
      help: { text: 'A long text. '.repeat(30).trim() },
    },
    'locales/pl.json': { cart: { files: POLISH_PLURAL } },
  });
  await optimize(app);
  expect(app.read('out/pl.packed.js')).not.toContain('A long text');
  const setup = `import { load, translator } from './out/index.js'; import { loadNamespaces } from './out/namespaces.js';
    const whole = translator(await load('pl')), cart = translator(await loadNamespaces('pl', ['cart']));`;
  expect(
    app.evaluate(
      setup,
      "[whole('help.text').slice(0, 6), cart.scope('cart')('files', { count: 5 }), cart('ok'), cart.has('help.text')]",
    ),
  ).toEqual(['A long', '5 plików', 'OK', false]);
});

test('awkward ids and text stay as they are', async () => {
  const source = AWKWARD_TEXT.replace('\ud800', '');
  const app = createApp({
    'locales/en.json': Object.fromEntries(AWKWARD_IDS.map((id) => [id, source])),
  });
  await optimize(app);
  const setup = `import { load, translator } from './out/index.js'; import all from './out/en.js';
    const t = translator(await load());`;
  expect(
    app.evaluate(setup, `${JSON.stringify(AWKWARD_IDS)}.flatMap((id) => [t(id), all[id]()])`),
  ).toEqual(AWKWARD_IDS.flatMap(() => [source, source]));
});

test('without the flag, no optimised module stays behind', async () => {
  const app = createApp({ 'locales/en.json': { cart: { files: PLURAL } } });
  await optimize(app);
  await optimize(app, { optimize: false });
  expect(Object.keys(app.snapshot('out')).sort()).toEqual([
    'en.d.ts',
    'en.js',
    'index.d.ts',
    'index.js',
    'messages.d.ts',
  ]);
});

// The sample uses every formatter. It is what users have stored: never write it again.
test('modules and a packed locale of format version 1 still run', () => {
  const app = createApp({});
  fs.cpSync(fileURLToPath(new URL('fixtures/packed-1', import.meta.url)), app.path('out'), {
    recursive: true,
  });
  const expected = {
    text: 'Cześć',
    'cart.files': '22 pliki',
    'cart.exact': 'dwadzieścia dwa',
    'cart.others': '21 innych',
    'cart.price': '22,00\u00a0€',
    bare: 'Hi Ola',
    due: '1 sty 1970',
    list: 'a i b',
    markup: 'Ola!',
    select: 'é',
    direction: 'Ola',
    literal: '1,5',
    digits: '22,00',
  };
  const setup = `import { readFileSync } from 'node:fs';
    import { load, loaders, negotiate, translator } from './out/index.js';
    import { loadNamespaces } from './out/namespaces.js';
    import * as client from './out/translator.js';
    import * as named from './out/pl.js';
    const options = { bidiIsolation: 'none', timeZone: 'UTC' };
    const values = { count: 22, name: 'Ola', user: { name: 'Ola' }, at: new Date(0), xs: ['a', 'b'], key: 'e\\u0301', digits: 2 };
    const all = (await loaders.pl()).default;
    const ways = [
      translator(await load(negotiate('pl-PL'))),
      translator(await loadNamespaces('pl', ['cart'])),
      client.translator(JSON.parse(readFileSync('out/pl.json', 'utf8'))),
      (id, ...args) => named[id](...args),
      (id, ...args) => all[id](...args),
    ];`;
  const ids = JSON.stringify(Object.keys(expected));
  expect(
    app.evaluate(setup, `ways.map((t) => ${ids}.map((id) => t(id, values, options)))`),
  ).toEqual(Array(5).fill(Object.values(expected)));
});
