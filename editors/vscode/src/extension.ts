import { commands, window, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

/** Files are matched by name, since PO, ARB, Vue and Svelte are languages only with other extensions. */
const FILES = '**/*.{json,jsonc,yaml,yml,po,pot,arb,js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}';

let client: LanguageClient | undefined;

/** Restarts must not overlap, so each waits for the one before it. */
let lastRestart: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const outputChannel = window.createOutputChannel('MessageFormat 2', { log: true });

  async function startAnew(): Promise<void> {
    await stop();
    const server = {
      module: context.asAbsolutePath('dist/server.cjs'),
      args: [JSON.stringify(trustedFolders())],
      transport: TransportKind.stdio,
    };
    client = new LanguageClient('mf2', 'MessageFormat 2', server, {
      documentSelector: [{ language: 'mf2' }, { scheme: 'file', pattern: FILES }],
      outputChannel,
    });
    await client.start();
  }

  const restart = (): Promise<void> => (lastRestart = lastRestart.then(startAnew, startAnew));
  context.subscriptions.push(
    outputChannel,
    commands.registerCommand('mf2.restartServer', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
  );
  return restart();
}

export const deactivate = stop;

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  // It rejects if the server has crashed or hangs, and then the client ends the process itself.
  await running?.dispose().catch(() => {});
}

/** A file from outside the workspace can be open in a trusted window, so trust goes by folder. */
function trustedFolders(): string[] {
  const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
  return folders.filter(({ uri }) => uri.scheme === 'file').map(({ uri }) => uri.fsPath);
}
