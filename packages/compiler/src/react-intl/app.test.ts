import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { catalogWith } from '../../../migrate/src/test-support/catalog.js';
import { writeMessages } from '../react-intl.js';
import { App } from './app.js';

const settings = { catalog: 'locale', importFrom: 'mf2kit' };

async function packed(files, options = {}) {
  const { cwd } = catalogWith({ 'locale/en.json': { a: '{$x :string}' }, ...files });
  const app = await App.open({ cwd, ...settings, ...options });
  return app.localeFile(join(cwd, Object.keys(files)[0]));
}

test('a file keeps its nesting, its nulls and its plain text, and holds only strings', async () => {
  const { json, warnings } = await packed({
    'locale/de.json': `\ufeff${JSON.stringify({ a: null, cart: { title: 'Korb', hi: 'Hi {$x :string}', brace: '\\{' } })}`,
  });
  expect([JSON.parse(json), warnings]).toEqual([
    {
      a: null,
      cart: { title: 'Korb', hi: expect.stringMatching(/^\{mf2:1\}/), brace: '{mf2:1}["{"]' },
    },
    [],
  ]);
});

test.for([
  ['Hi {name}', 'It is MF1, so it falls back. Run mf2 convert --from mf1.'],
  ['{n, plural, other {#}}', 'It is MF1, so it falls back. Run mf2 convert --from mf1.'],
  [
    '{n, plural, one {#}}',
    'It is broken MF1, so it falls back. Correct it, then run mf2 convert --from mf1.',
  ],
  ['Hi {$x', 'It is not valid MF2, so it falls back. Run mf2 check.'],
  ['Hi \\{\\{x\\}\\}', 'It has a broken tag or placeholder as its text, so it falls back.'],
])('%s is left as it is, with a warning', async ([a, warning]) => {
  const { json, warnings } = await packed({ 'locale/de.json': { a } });
  expect([JSON.parse(json), warnings]).toEqual([{ a }, [`locale/de.json:2:8 a  ${warning}`]]);
});

test('with the option mf1, a message that is not converted yet is no fault', async () =>
  expect((await packed({ 'locale/de.json': { a: '{name}' } }, { mf1: true })).warnings).toEqual(
    [],
  ));

test('JSON outside the catalogue is left alone', async () =>
  expect(await packed({ 'data/de.json': { a: '{$x}' } })).toBeUndefined());

test('the stand-in holds no plain text, no parser and no runtime', async () => {
  const { cwd } = catalogWith({ 'locale/en.json': { a: 'Plain', b: 'Hi {$x :string}' } });
  const code = (await App.open({ cwd, ...settings })).standIn('react-intl');
  expect(code).toContain('Hi ');
  expect(code).not.toMatch(/Plain|mf1|compiled/);
});

test('writeMessages reads any format, runs again, and replaces no file of the user', async () => {
  const { cwd, write } = catalogWith({
    'locale/en.yaml': 'cart:\n  title: Cart\n',
    'locale/pt_BR.json': {},
  });
  const run = () => writeMessages({ cwd, ...settings, out: 'out' });
  await run();
  await run();
  expect(JSON.parse(readFileSync(join(cwd, 'out/en.json'), 'utf8'))['cart.title']).toBe('Cart');
  write('out/pt_BR.json', { mine: 'x' });
  await expect(run()).rejects.toThrow('pt_BR.json was not written by the compiler');
});

test('an app without the drop-in is told what to install', async () => {
  const { cwd } = catalogWith({ 'locale/en.json': {} });
  await expect(App.open({ cwd, catalog: 'locale' })).rejects.toThrow(
    /not installed.*npm install mf2kit/s,
  );
});
