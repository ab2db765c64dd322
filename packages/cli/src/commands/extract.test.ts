import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

const ROOT = resolve(import.meta.dirname, '../../../..');
const BUILT = new Set(['node_modules', 'dist', '.next', '.mf2', 'test']);

/** A copy of an example app, with `sources` in its configuration. */
function copyOf(example) {
  const cwd = folderWith({});
  const filter = (path) => !BUILT.has(basename(path));
  cpSync(join(ROOT, 'examples', example), cwd, { recursive: true, filter });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const edit = (name, change) =>
    writeFileSync(join(cwd, name), change(readFileSync(join(cwd, name), 'utf8')));
  const sources = [example === 'next' ? 'app' : 'src', '!**/*.test.*'];
  edit('mf2.config.json', (text) => JSON.stringify({ sources, ...JSON.parse(text) }));
  return { cwd, edit };
}

async function rulesIn(cwd) {
  const { stdout } = await mf2(['check', '--format', 'json'], { cwd });
  const aboutCode = JSON.parse(stdout).diagnostics.filter(
    ({ rule, locale }) => !locale || rule === 'unused-message',
  );
  return aboutCode.map(({ rule, id }) => `${rule} ${id}`);
}

describe.for([
  ['react', 'src/order.tsx', 'basket.total'],
  ['next', 'app/[locale]/booking.tsx', 'booking.fewer'],
  ['vue', 'src/language-picker.vue', 'language'],
  ['svelte', 'src/language-picker.svelte', 'language'],
  ['react-intl', 'src/loans.tsx', 'borrow'],
])('the example %s', ([example, file, id]) => {
  test('agrees with its catalogue', async () => {
    const { cwd } = copyOf(example);
    expect(await rulesIn(cwd)).toEqual([]);
    expect(await mf2(['extract', '--prune', '--check'], { cwd })).toEqual({
      stdout: 'Nothing to change.\n',
      stderr: '',
      code: 0,
    });
  });

  test('has a renamed id reported, then extracted and pruned', async () => {
    const { cwd, edit } = copyOf(example);
    edit(file, (text) => text.replace(`'${id}'`, `'${id}2'`));
    expect(await rulesIn(cwd)).toEqual([`unknown-message ${id}2`, `unused-message ${id}`]);
    expect((await mf2(['extract', '--check'], { cwd })).code).toBe(1);

    const { stdout, code } = await mf2(['extract', '--prune'], { cwd });
    expect([code, stdout.replace('  (needs a text)', '')]).toEqual([
      0,
      `+ ${id}2\n- ${id}\nAdded 1 message, and removed 1.\n`,
    ]);
    expect(await rulesIn(cwd)).toEqual([]);
    expect((await mf2(['extract', '--prune'], { cwd })).stdout).toBe('Nothing to change.\n');
  });
});

const appWith = (code, config = {}) =>
  folderWith({
    'mf2.config.json': JSON.stringify({ catalog: 'l', sources: 'src', ...config }),
    'l/en/a.json': '{ "one": "1" }',
    'l/en/b.json': '{ "two": "2" }',
    'l/pl/a.json': '{ "one": "1" }',
    'src/a.js': `import { useTranslator } from 'mf2kit/next'; const t = useTranslator(); ${code}`,
  });

test('--prune says where the doubt is', async () => {
  const { stderr, code } = await mf2(['extract', '--prune'], { cwd: appWith('t(x)') });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^src.a\.js:1:75 error untraced-id[^]*nothing was written\.\n$/);
});

test('--check fails for a file that does not parse', async () => {
  expect((await mf2(['extract', '--check'], { cwd: appWith('t(') })).code).toBe(1);
});

test.for([
  [[], true],
  [['l'], true],
  [['--locale', 'en'], true],
  [['--locale', 'pl'], false],
  [['l/en/a.json'], false],
] as const)('mf2 check %j reads the code: %s', async ([args, isRead]) => {
  const { stderr } = await mf2(['check', ...args], { cwd: appWith(`t('b.two'); t('nope')`) });
  expect(stderr.match(/error unknown-message /g) ?? []).toHaveLength(Number(isRead));
});

test.for([[[]], [['l']], [['l/pl']]])('mf2 check %j reports bad fallbacks', async ([args]) => {
  const check = (to) =>
    mf2(['check', ...args], { cwd: appWith(`t('a.one')`, { fallbacks: { uk: [to] } }) });
  expect(await check('de')).toMatchObject({ code: 2, stderr: expect.stringContaining('de of uk') });
  expect((await check('pl')).code).toBe(0);
});
