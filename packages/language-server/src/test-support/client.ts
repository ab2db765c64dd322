import { spawn } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { vi } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const REPOSITORY = fileURLToPath(new URL('../../../..', import.meta.url));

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
 * `beforeInitialize` gets the connection first. `argumentsFor(folder)` names another server for Node.
 */
export async function startClient({
  args = [],
  argumentsFor = () => [join(REPOSITORY, 'bin/mf2.js'), 'lsp', '--stdio', ...args],
  supports = MODERN_EDITOR,
  beforeInitialize,
} = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mf2-lsp-')));
  const server = spawn(process.execPath, argumentsFor(root), {
    cwd: root,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const exited = new Promise((resolve) => server.on('exit', resolve));
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const waiting = new Map();
  const latest = new Map();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, version, diagnostics }) => {
    latest.set(uri, diagnostics);
    waiting.get(uri)?.(diagnostics, version);
  });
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
    const uriOf = (name) => pathToFileURL(join(folder, name)).href;
    return {
      folder,
      write,
      uriOf,
      read: (name) => readFileSync(join(folder, name), 'utf8'),
      open: (name, marked) => open(uriOf(name), marked),
      /** Gives it the repository's packages, with the compilers of Vue and Svelte. */
      install: () =>
        symlinkSync(join(REPOSITORY, 'node_modules'), join(folder, 'node_modules'), 'junction'),
      /** Writes a file, and reports it as an editor's watcher does. */
      change(name, text) {
        write(name, text);
        const changes = [{ uri: uriOf(name), type: 2 }];
        return connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
      },
    };
  }

  /** A copy of an app in `examples`, whose configuration names its code. */
  function example(name) {
    const app = project();
    const from = join(REPOSITORY, 'examples', name);
    const filter = (path) => !/[\\/](node_modules|dist|\.next)$/.test(path);
    cpSync(from, app.folder, { recursive: true, filter });
    const config = {
      sources: [name === 'next' ? 'app' : 'src'],
      ...JSON.parse(app.read('mf2.config.json')),
    };
    app.write('mf2.config.json', JSON.stringify(config));
    app.install();
    return app;
  }

  /** `‸` in the text is the cursor. */
  async function open(uri, marked, languageId = '') {
    const document = TextDocument.create(uri, languageId, 1, marked.replace('‸', ''));
    const textDocument = { uri };
    const notify = (method, params) =>
      new Promise((resolve) => {
        // Diagnostics for the text before an edit may still be on their way.
        waiting.set(uri, (diagnostics, version = document.version) => {
          if (version === document.version) resolve(diagnostics);
        });
        void connection.sendNotification(method, params);
      });
    const position = document.positionAt(Math.max(marked.indexOf('‸'), 0));
    return {
      document,
      notify,
      /** Waits until the file's latest diagnostics pass a test. */
      until: (check) => vi.waitFor(() => check(latest.get(uri)), { timeout: 30_000 }),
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

  return { capabilities, connection, project, example, open, stop };
}
