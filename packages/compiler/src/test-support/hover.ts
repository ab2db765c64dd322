import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { repository } from './app.js';

/** What TypeScript's language server shows at some positions of a file. */
export async function hover(app, file, positions) {
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const server = spawn(process.execPath, [tsc, '--lsp', '--stdio'], { cwd: app.cwd });
  const exit = once(server, 'exit');
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest(() => null);
  connection.listen();
  try {
    const uri = pathToFileURL(app.path(file)).href;
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(app.cwd).href,
      capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } },
    });
    await connection.sendNotification('initialized', {});
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'typescript', version: 1, text: app.read(file) },
    });
    const answers = positions.map((position) =>
      connection.sendRequest('textDocument/hover', { textDocument: { uri }, position }),
    );
    return (await Promise.all(answers)).map((answer) => answer?.contents.value);
  } finally {
    connection.dispose();
    server.stdin.end();
    await exit;
  }
}
