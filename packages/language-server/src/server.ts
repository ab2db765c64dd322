import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  TextDocuments,
  TextDocumentSyncKind,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { CodeSnapshot } from './app-code.js';
import { supportOf, type ClientSupport } from './client-support.js';
import { completeId, QUOTES } from './code-features/completion.js';
import { definitionOfId } from './code-features/definition.js';
import { hoverOnId } from './code-features/hover.js';
import { APPLY_FIX, codeActions } from './features/code-actions.js';
import { complete, TRIGGER_CHARACTERS } from './features/completion.js';
import { formatDocument } from './features/formatting.js';
import { hover } from './features/hover.js';
import { LEGEND, semanticTokens } from './features/semantic-tokens.js';
import { WATCHED_FILES } from './file-kinds.js';
import { FormatterOffers } from './formatter-offers.js';
import { Lifecycle } from './lifecycle.js';
import type { Snapshot } from './open-catalog-file.js';
import type { ProjectSource } from './projects.js';
import { publishDiagnostics } from './publish-diagnostics.js';
import type { Server } from './server-state.js';
import { Workspace } from './workspace.js';

export interface ServerOptions extends ProjectSource {
  input: NodeJS.ReadableStream;
  output: NodeJS.WritableStream;
}

const capabilitiesFor = ({ fixes, registersFormatters }: ClientSupport): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [...TRIGGER_CHARACTERS, ...QUOTES] },
  hoverProvider: true,
  definitionProvider: true,
  ...(!registersFormatters && { documentFormattingProvider: true }),
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  codeActionProvider: fixes === 'edit' ? { codeActionKinds: [CodeActionKind.QuickFix] } : !!fixes,
  ...(fixes === 'command' && { executeCommandProvider: { commands: [APPLY_FIX] } }),
});

/** Serves the Language Server Protocol. The process ends when the client exits or the input does. */
export function startLanguageServer({ input, output, ...source }: ServerOptions): void {
  const lifecycle = new Lifecycle();
  const connection = createConnection(input, output, { messageStrategy: lifecycle });
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(source, {
    openDocuments: () => documents.all(),
    onAppRead: () => checkAll(),
  });
  const formatter = new FormatterOffers(connection);
  const server: Server = {
    connection,
    documents,
    workspace,
    lifecycle,
    formatter,
    support: supportOf(),
  };
  const checkAll = publishDiagnostics(server);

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

  answerRequests(server);
  lifecycle.listen(connection);
  documents.listen(connection);
  connection.listen();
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

  async function answerInCode<Result>(
    { uri }: TextDocumentIdentifier,
    work: (snapshot: CodeSnapshot) => Result,
  ): Promise<Result | null> {
    const document = documents.get(uri);
    const snapshot = document && (await workspace.codeSnapshotOf(document).catch(() => undefined));
    return snapshot ? work(snapshot) : null;
  }

  connection.onCompletion(async ({ textDocument, position, context }) => {
    const ids = await answerInCode(textDocument, (snapshot) => completeId(snapshot, position));
    // A quote starts an id in code, and nothing in a catalogue.
    if (ids || QUOTES.includes(context?.triggerCharacter ?? '')) return ids;
    return answer(textDocument, (snapshot) => complete(snapshot, position, server.support));
  });
  connection.onHover(
    async ({ textDocument, position }) =>
      (await answerInCode(textDocument, (snapshot) =>
        hoverOnId(snapshot, position, server.support),
      )) ?? answer(textDocument, (snapshot) => hover(snapshot, position, server.support)),
  );
  connection.onDefinition(({ textDocument, position }) =>
    answerInCode(textDocument, (snapshot) => definitionOfId(snapshot, position)),
  );
  connection.onCodeAction((params) =>
    answer(params.textDocument, (snapshot) => codeActions(snapshot, params, server.support)),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX && edit) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  connection.onDocumentFormatting(({ textDocument }) => answer(textDocument, formatDocument));
  // Other files get null. An empty list would replace the colours from their own language server.
  connection.onRequest(SemanticTokensRequest.type, ({ textDocument }) =>
    answer(textDocument, semanticTokens),
  );
  connection.onRequest(SemanticTokensRangeRequest.type, ({ textDocument, range }) =>
    answer(textDocument, (snapshot) => semanticTokens(snapshot, range)),
  );
}
