// What the benchmarks share: a connection to `mf2 lsp` over stdio, and timing.
// With CLOCK=cpu in the environment, they count the server's CPU time instead of the time that passes.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';

const MF2 = fileURLToPath(new URL('../../../bin/mf2.js', import.meta.url));

export async function startSession(capabilities = {}) {
  const server = spawn(process.execPath, [MF2, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  let onDiagnostics;
  connection.onNotification('textDocument/publishDiagnostics', (params) => onDiagnostics(params));
  connection.onRequest('client/registerCapability', () => null);
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
  // The CPU time of the server's main thread changes less with the machine's load. Linux only.
  const cpuTime = () => parseInt(readFileSync(`/proc/${server.pid}/schedstat`, 'utf8')) / 1e6;
  const now = process.env.CLOCK === 'cpu' ? cpuTime : () => performance.now();
  return {
    /** Gives the milliseconds that some work took, and its result. */
    async timed(work) {
      const start = now();
      const result = await work();
      return [now() - start, result];
    },
    /** Sends a notification, and waits for the document's next diagnostics that pass a test. */
    notify: (method, params, isAwaited = () => true) =>
      new Promise((resolve) => {
        const { uri, version } = params.textDocument;
        onDiagnostics = (got) => {
          if (got.uri === uri && got.version === version && isAwaited(got.diagnostics))
            resolve(got.diagnostics);
        };
        void connection.sendNotification(`textDocument/${method}`, params);
      }),
    request: (method, params) => connection.sendRequest(`textDocument/${method}`, params),
    stop() {
      connection.dispose();
      server.kill();
    },
  };
}

/** The median, the 95th percentile and the worst. */
export function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return [0.5, 0.95, 1]
    .map((share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]))
    .join(' / ');
}
