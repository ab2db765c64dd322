import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startClient } from './test-support/client.js';

async function started(options) {
  const client = await startClient(options);
  onTestFinished(() => client.stop());
  return client;
}

const codeOf = (request) =>
  request.then(
    () => 'answered',
    ({ code }) => code,
  );
const hoverParams = { textDocument: { uri: 'untitled:1' }, position: { line: 0, character: 0 } };
const fixesFor = (file, only) =>
  file.request('codeAction', {
    range: file.diagnostics[0].range,
    context: { diagnostics: [], only },
  });

test('a request is refused before initialize and after shutdown, and a notification is dropped', async () => {
  const codes = [];
  const client = await startClient({
    async beforeInitialize(connection) {
      const textDocument = { uri: 'untitled:1', languageId: 'mf2', version: 1, text: '{$a}' };
      await connection.sendNotification('textDocument/didOpen', { textDocument });
      codes.push(await codeOf(connection.sendRequest('textDocument/hover', hoverParams)));
    },
  });
  const { connection } = client;
  expect(await connection.sendRequest('textDocument/hover', hoverParams)).toBe(null);
  codes.push(await codeOf(connection.sendRequest('initialize', { capabilities: {} })));
  const exitCode = await client.stop(async () => {
    codes.push(await codeOf(connection.sendRequest('textDocument/hover', hoverParams)));
  });
  // ServerNotInitialized, then InvalidRequest.
  expect([codes, exitCode]).toEqual([[-32002, -32600, -32600], 0]);
});

test('a client with no capabilities gets plain text, no tags, no new kinds and no code actions', async () => {
  const client = await started({ supports: {} });
  const text = '.input {$n :number} .local $x = {1} .match $n o‸ne {{*{$n}*}} * {{}}';
  const file = await client.project().open('a.mf2', text);
  expect((await file.request('hover')).contents).toEqual({
    kind: 'plaintext',
    value: '*1*\n\nwith $n = 1',
  });
  expect(file.diagnostics).toMatchObject([{ code: 'unused-declaration' }]);
  expect(file.diagnostics[0]).not.toHaveProperty('tags');
  expect(
    Math.max(...(await file.request('completion')).map(({ kind }) => kind)),
  ).toBeLessThanOrEqual(18);
  expect(client.capabilities.codeActionProvider).toBe(false);
  expect(await fixesFor(await client.project().open('b.mf2', '{$n :numbr}'))).toEqual([]);
});

test('a client without code action literals gets a command that applies the fix', async () => {
  const client = await started({ supports: { workspace: { applyEdit: true } } });
  const edits = [];
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => ({
    applied: !!edits.push(edit),
  }));
  const file = await client.project().open('a.mf2', '{$n :numbr}');
  const [command] = await fixesFor(file);
  expect(client.capabilities.executeCommandProvider.commands).toEqual([command.command]);
  await client.connection.sendRequest('workspace/executeCommand', command);
  expect(edits).toMatchObject([{ changes: { [file.document.uri]: [{ newText: ':number' }] } }]);
});

test('code actions are of the kinds asked for, and one fix of a diagnostic is preferred', async () => {
  const file = await (await started()).project().open('a.mf2', 'Hi {name}');
  expect(await fixesFor(file, ['source.organizeImports'])).toEqual([]);
  expect(await fixesFor(file, ['quickfix'])).toMatchObject([
    { title: 'Change to $name', isPreferred: true },
    { title: 'Change to |name|', isPreferred: false },
  ]);
});

test('a file on another host is checked by itself', async () => {
  const client = await started();
  const codesIn = async (name, text) =>
    (await client.open(`file://server/share/${name}`, text)).diagnostics.map(({ code }) => code);
  const plural = '.input {$n :integer} .match $n one {{a}} * {{b}}';
  expect(await codesIn('locales/pl.json', JSON.stringify({ plural }))).toEqual([
    'missing-plural-category',
  ]);
  expect(await codesIn('a.mf2', '{$n :numbr}')).toEqual(['unknown-function']);
  expect(await codesIn('package.json', '{"a": 1}')).toEqual([]);
});

test.for([
  ['link', 'real'],
  ['real', 'link'],
])('with --config in %s, a file that is opened in %s is checked', async ([configured, opened]) => {
  const root = mkdtempSync(join(tmpdir(), 'mf2-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'real/l'), { recursive: true });
  writeFileSync(join(root, 'real/mf2.config.json'), '{"catalog": "l"}');
  writeFileSync(join(root, 'real/l/en.json'), '{"a": "{$name}"}');
  writeFileSync(join(root, 'real/l/pl.json'), '{"a": "{$name}"}');
  symlinkSync(join(root, 'real'), join(root, 'link'));
  const client = await started({ args: ['--config', join(root, configured, 'mf2.config.json')] });
  const file = await client.open(
    pathToFileURL(join(root, opened, 'l/pl.json')).href,
    '{"a": "{$nmae}"}',
  );
  expect(file.diagnostics).toMatchObject([{ code: 'extra-variable' }]);

  writeFileSync(
    join(root, 'real/mf2.config.json'),
    '{"catalog": "l", "rules": {"extra-variable": "off"}}',
  );
  expect(await file.type('nmae', 'naem')).toEqual([]);
});
