// Packs the extension, and talks to its server in a folder from which no package can be found.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startClient } from '../../../packages/language-server/src/test-support/client.js';

const folder = mkdtempSync(join(tmpdir(), 'mf2-vsix-'));
const extension = join(folder, 'extension');
afterAll(() => rmSync(folder, { recursive: true, force: true }));

beforeAll(() => {
  const vsix = join(folder, 'mf2kit.vsix');
  execFileSync(process.execPath, [fileURLToPath(new URL('../package.mjs', import.meta.url)), vsix]);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(vsix)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
});

async function started(trustedIn) {
  const client = await startClient({
    argumentsFor: (root) => [
      join(extension, 'dist/server.cjs'),
      JSON.stringify(trustedIn(root)),
      '--stdio',
    ],
  });
  onTestFinished(() => client.stop());
  return client;
}

const trusting = (root) => [root];

const WITH_PLUGIN = {
  'mf2.config.json': '{"catalog": "l", "plugins": ["./shout.mjs"]}',
  'shout.mjs': `import { writeFileSync } from 'node:fs';
    writeFileSync(new URL('loaded', import.meta.url), '');
    console.log('This must not reach the protocol.');
    export default { shout: () => ({ type: 'string' }) };`,
  'l/en.json': '{}',
  'l/german.json': '{}',
};

test('the package has each file that its manifest names, and the licences', () => {
  const { main, contributes } = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'));
  const named = [main, contributes.grammars[0].path, contributes.languages[0].configuration];
  expect(named.filter((name) => !existsSync(join(extension, name)))).toEqual([]);
  const notices = readFileSync(join(extension, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['@babel/parser', 'iconv-lite', 'vscode-languageclient'])
    expect(notices).toContain(name);
});

test.for([
  ['react', 'src/order.tsx'],
  ['vue', 'src/booking.vue'],
  ['svelte', 'src/booking.svelte'],
])('it reads the code of the example app for %s', async ([name, path]) => {
  const app = (await started(trusting)).example(name);
  const file = await app.open(path, app.read(path).replace("t('title')", "t('‸titel')"));
  expect(file.diagnostics).toMatchObject([{ code: 'unknown-message' }]);
  expect(await file.request('completion')).toContainEqual(
    expect.objectContaining({ label: 'title' }),
  );
});

test('it has what is loaded on demand: old charsets, and the functions beyond the default', async () => {
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-2\\n"\n\n';
  const project = (await started(trusting)).project({
    'mf2.config.json': '{"catalog": "l", "sources": ["a.js"]}',
    'l/en.po': 'msgid "a"\nmsgstr "Turtle"\n',
    'l/pl.po': Buffer.from(`${header}msgid "a"\nmsgstr "\xaf\xf3\xb3w"\n`, 'latin1'),
  });
  const code = await project.open(
    'a.js',
    "import { useTranslator } from 'mf2kit/react'; useTranslator()('‸a')",
  );
  expect((await code.request('hover')).contents.value).toContain('Żółw');
  const message = await project.open('b.mf2', '{$a :temporal:duration} {$b :intl:list}');
  expect(message.diagnostics).toEqual([]);
});

test('a trusted project has its plugins', async () => {
  const project = (await started(trusting)).project(WITH_PLUGIN);
  expect((await project.open('l/en.json', '{"a": "{x :shout}"}')).diagnostics).toEqual([]);
  expect(existsSync(join(project.folder, 'loaded'))).toBe(true);
});

test.for([
  ['the workspace is not trusted', () => []],
  ['it is outside the trusted workspace', (root) => [join(root, 'a')]],
])("none of a project's code runs if %s", async ([, trustedIn]) => {
  const client = await started(trustedIn);
  const project = client.project(WITH_PLUGIN);
  expect((await project.open('l/en.json', '{"a": "{x :shout}{#b}"}')).diagnostics).toMatchObject([
    { code: 'unknown-function', severity: 2, message: expect.stringContaining('trusted') },
    { code: 'unbalanced-markup' },
  ]);
  expect((await project.open('l/german.json', '{}')).diagnostics).toMatchObject([
    { code: 'unread-file' },
  ]);
  expect(existsSync(join(project.folder, 'loaded'))).toBe(false);

  const app = client.example('vue');
  expect(
    (await app.open('src/booking.vue', app.read('src/booking.vue'))).diagnostics,
  ).toMatchObject([{ code: 'unread-source', message: expect.stringContaining('trusted') }]);
});
