import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { codeActions } from './features/code-actions.js';
import { complete, TRIGGER_CHARACTERS } from './features/completion.js';
import { diagnosticsOf, failureOf } from './features/diagnostics.js';
import { hover } from './features/hover.js';
import { LEGEND, semanticTokens } from './features/semantic-tokens.js';
import type { Snapshot } from './open-file.js';
import type { LoadProject } from './projects.js';
import { Workspace } from './workspace.js';

export interface ServerOptions {
  input: NodeJS.ReadableStream;
  output: NodeJS.WritableStream;
  /** The settings for the files of a folder. It is asked again when the nearest `mf2.config.json` changes. */
  loadProject: LoadProject;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
};

/** Serves the Language Server Protocol. The process ends when the client exits or the input does. */
export function startLanguageServer({ input, output, loadProject }: ServerOptions): void {
  const connection = createConnection(input, output);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(loadProject);

  let canWatch = false;
  connection.onInitialize(({ capabilities }) => {
    canWatch = !!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'mf2' } };
  });
  connection.onInitialized(() => {
    if (!canWatch) return;
    const watchers = [{ globPattern: '**/*.{json,jsonc,yaml,yml,mf2}' }];
    // If the client refuses, a change on disk is still seen at the next edit.
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => {});
  });

  publishDiagnostics(connection, documents, workspace);
  answerRequests(connection, documents, workspace);
  documents.listen(connection);
  connection.listen();
}

function publishDiagnostics(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  workspace: Workspace,
): void {
  const waiting = new Set<string>();

  /** Edits that arrive together are checked once. */
  function schedule({ uri }: TextDocument): void {
    if (waiting.has(uri)) return;
    waiting.add(uri);
    setImmediate(async () => {
      waiting.delete(uri);
      const document = documents.get(uri);
      if (!document) return;
      const diagnostics = await workspace.snapshotOf(document).then(
        (snapshot) => (snapshot ? diagnosticsOf(snapshot) : []),
        (error: unknown) => [failureOf(error)],
      );
      if (documents.get(uri) === document)
        void connection.sendDiagnostics({ uri, version: document.version, diagnostics });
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

function answerRequests(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  workspace: Workspace,
): void {
  async function answer<Result>(
    { uri }: TextDocumentIdentifier,
    work: (snapshot: Snapshot) => Result,
  ): Promise<Result | null> {
    const document = documents.get(uri);
    // Why a file cannot be read is a diagnostic already.
    const snapshot = document && (await workspace.snapshotOf(document).catch(() => undefined));
    return snapshot ? work(snapshot) : null;
  }

  connection.onCompletion(({ textDocument, position }) =>
    answer(textDocument, (snapshot) => complete(snapshot, position)),
  );
  connection.onHover(({ textDocument, position }) =>
    answer(textDocument, (snapshot) => hover(snapshot, position)),
  );
  connection.onCodeAction(({ textDocument, range }) =>
    answer(textDocument, (snapshot) => codeActions(snapshot, range)),
  );
  connection.languages.semanticTokens.on(
    async ({ textDocument }) => (await answer(textDocument, semanticTokens)) ?? { data: [] },
  );
  connection.languages.semanticTokens.onRange(
    async ({ textDocument, range }) =>
      (await answer(textDocument, (snapshot) => semanticTokens(snapshot, range))) ?? { data: [] },
  );
}
