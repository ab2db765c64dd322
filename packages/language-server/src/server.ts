import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type Diagnostic,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { supportOf, type ClientSupport } from './client-support.js';
import { APPLY_FIX, codeActions } from './features/code-actions.js';
import { complete, TRIGGER_CHARACTERS } from './features/completion.js';
import { atFileStart, diagnosticsOf, failureOf } from './features/diagnostics.js';
import { formatDocument } from './features/formatting.js';
import { hover } from './features/hover.js';
import { LEGEND, semanticTokens } from './features/semantic-tokens.js';
import { Lifecycle } from './lifecycle.js';
import type { Snapshot } from './open-file.js';
import type { ProjectSource } from './projects.js';
import { Workspace } from './workspace.js';

export interface ServerOptions extends ProjectSource {
  input: NodeJS.ReadableStream;
  output: NodeJS.WritableStream;
}

interface Server {
  connection: Connection;
  documents: TextDocuments<TextDocument>;
  workspace: Workspace;
  lifecycle: Lifecycle;
  /** Set by `initialize`. */
  support: ClientSupport;
}

const WATCHED_FILES = ['**/*.{json,jsonc,yaml,yml,mf2,po,arb}', '**/mf2.lock'];

const capabilitiesFor = ({ fixes }: ClientSupport): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  hoverProvider: true,
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  codeActionProvider: fixes === 'edit' ? { codeActionKinds: [CodeActionKind.QuickFix] } : !!fixes,
  ...(fixes === 'command' && { executeCommandProvider: { commands: [APPLY_FIX] } }),
});

/** Serves the Language Server Protocol. The process ends when the client exits or the input does. */
export function startLanguageServer({ input, output, ...source }: ServerOptions): void {
  const lifecycle = new Lifecycle();
  const connection = createConnection(input, output, { messageStrategy: lifecycle });
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(source);
  const server: Server = { connection, documents, workspace, lifecycle, support: supportOf() };

  connection.onInitialize(({ capabilities }) => {
    server.support = supportOf(capabilities);
    return { capabilities: capabilitiesFor(server.support), serverInfo: { name: 'mf2' } };
  });
  connection.onInitialized(() => {
    if (!server.support.watchesFiles) return;
    const watchers = WATCHED_FILES.map((globPattern) => ({ globPattern }));
    // If the client refuses, a change on disk is still seen at the next edit.
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => {});
  });

  publishDiagnostics(server);
  answerRequests(server);
  lifecycle.listen(connection);
  documents.listen(connection);
  connection.listen();
}

function publishDiagnostics(server: Server): void {
  const { connection, documents, workspace, lifecycle } = server;
  const waiting = new Set<string>();

  async function diagnose(document: TextDocument): Promise<Diagnostic[]> {
    const snapshot = await workspace.snapshotOf(document);
    if (snapshot) return diagnosticsOf(snapshot, server.support);
    return (await workspace.whyUnread(document)).map(atFileStart);
  }

  /** Edits that arrive together are checked once. */
  function schedule({ uri }: TextDocument): void {
    if (waiting.has(uri)) return;
    waiting.add(uri);
    setImmediate(async () => {
      waiting.delete(uri);
      const document = documents.get(uri);
      if (!document) return;
      const { version } = document;
      const diagnostics = await diagnose(document).catch((error: unknown) => [failureOf(error)]);
      // After a further edit, another check is on its way.
      const isCurrent = documents.get(uri) === document && document.version === version;
      if (isCurrent && lifecycle.isRunning)
        void connection.sendDiagnostics({ uri, version, diagnostics });
    });
  }

  function checkAll(): void {
    workspace.diskChanged(documents.all());
    documents.all().forEach(schedule);
  }

  documents.onDidChangeContent(({ document }) => schedule(document));
  documents.onDidSave(checkAll);
  connection.onDidChangeWatchedFiles(checkAll);
  documents.onDidClose(
    ({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }),
  );
}

function answerRequests(server: Server): void {
  const { connection, documents, workspace } = server;

  async function answer<Result>(
    { uri }: TextDocumentIdentifier,
    work: (snapshot: Snapshot) => Result,
  ): Promise<Result | null> {
    const document = documents.get(uri);
    // If the file cannot be checked, its diagnostics already say why.
    const snapshot = document && (await workspace.snapshotOf(document).catch(() => undefined));
    return snapshot ? work(snapshot) : null;
  }

  connection.onCompletion(({ textDocument, position }) =>
    answer(textDocument, (snapshot) => complete(snapshot, position, server.support)),
  );
  connection.onHover(({ textDocument, position }) =>
    answer(textDocument, (snapshot) => hover(snapshot, position, server.support)),
  );
  connection.onCodeAction((params) =>
    answer(params.textDocument, (snapshot) => codeActions(snapshot, params, server.support)),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX && edit) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  connection.onDocumentFormatting(({ textDocument }) => answer(textDocument, formatDocument));
  connection.languages.semanticTokens.on(
    async ({ textDocument }) => (await answer(textDocument, semanticTokens)) ?? { data: [] },
  );
  connection.languages.semanticTokens.onRange(
    async ({ textDocument, range }) =>
      (await answer(textDocument, (snapshot) => semanticTokens(snapshot, range))) ?? { data: [] },
  );
}
