import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const MF2 = fileURLToPath(new URL('../../../../bin/mf2.js', import.meta.url));

const MODERN_EDITOR = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } },
      isPreferredSupport: true,
    },
    publishDiagnostics: { tagSupport: { valueSet: [1, 2] } },
  },
};

/**
 * Starts the built `mf2 lsp`, and talks to it as an editor does.
 * `beforeInitialize` gets the connection first.
 */
export async function startClient({ args = [], supports = MODERN_EDITOR, beforeInitialize } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'mf2-lsp-'));
  const server = spawn(process.execPath, [MF2, 'lsp', '--stdio', ...args], {
    cwd: root,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const exited = new Promise((resolve) => server.on('exit', resolve));
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const waiting = new Map();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  connection.listen();
  await beforeInitialize?.(connection);
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: supports,
  });
  await connection.sendNotification('initialized', {});

  /** A new folder with these files. */
  function project(files = {}) {
    const folder = mkdtempSync(join(root, 'a project '));
    function write(name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    for (const [name, text] of Object.entries(files)) write(name, text);
    return { write, open: (name, marked) => open(pathToFileURL(join(folder, name)).href, marked) };
  }

  /** `‸` in the text is the cursor. */
  async function open(uri, marked, languageId = '') {
    const document = TextDocument.create(uri, languageId, 1, marked.replace('‸', ''));
    const textDocument = { uri };
    const notify = (method, params) =>
      new Promise((resolve) => {
        waiting.set(uri, resolve);
        void connection.sendNotification(method, params);
      });
    const position = document.positionAt(Math.max(marked.indexOf('‸'), 0));
    return {
      document,
      notify,
      diagnostics: await notify('textDocument/didOpen', {
        textDocument: { uri, languageId, version: 1, text: document.getText() },
      }),
      request: (method, params) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument, position, ...params }),
      /** Replaces the first `old`, and gives the new diagnostics. */
      type(old, text) {
        const at = document.getText().indexOf(old);
        const contentChanges = [
          {
            range: { start: document.positionAt(at), end: document.positionAt(at + old.length) },
            text,
          },
        ];
        TextDocument.update(document, contentChanges, document.version + 1);
        return notify('textDocument/didChange', {
          textDocument: { uri, version: document.version },
          contentChanges,
        });
      },
    };
  }

  async function stop(afterShutdown) {
    await connection.sendRequest('shutdown');
    await afterShutdown?.();
    await connection.sendNotification('exit');
    const code = await exited;
    connection.dispose();
    rmSync(root, { recursive: true, force: true });
    return code;
  }

  return { capabilities, connection, project, open, stop };
}
