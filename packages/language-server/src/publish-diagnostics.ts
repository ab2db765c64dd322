import type { Diagnostic } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { atFileStart, diagnosticsOf, failureOf, toLspDiagnostic } from './features/diagnostics.js';
import { codePathsOf, isCodeUri, isIgnoredUri } from './file-kinds.js';
import type { Server } from './server-state.js';

/** The pause in typing, in milliseconds, after which the open files of code are checked again. */
const TYPING_PAUSE = 250;

/** Checks each open document when it or another file changes. Returns a way to check them all. */
export function publishDiagnostics(server: Server): () => void {
  const { connection, documents, workspace, lifecycle } = server;
  const scheduled = new Set<string>();
  let pause: NodeJS.Timeout | undefined;

  async function diagnose(document: TextDocument): Promise<Diagnostic[]> {
    const code = await workspace.codeSnapshotOf(document);
    if (code) return code.diagnostics.map((each) => toLspDiagnostic(code, each, server.support));
    const snapshot = await workspace.snapshotOf(document);
    if (!snapshot) return (await workspace.whyUnread(document)).map(atFileStart);
    if (server.support.registersFormatters) server.formatter.offerFor(document);
    return diagnosticsOf(snapshot, server.support);
  }

  /** Edits that arrive together are checked once. */
  function schedule({ uri }: TextDocument): void {
    if (scheduled.has(uri)) return;
    scheduled.add(uri);
    setImmediate(async () => {
      scheduled.delete(uri);
      const document = documents.get(uri);
      if (!document) return;
      const { version } = document;
      const diagnostics = await diagnose(document).catch((error: unknown) => [failureOf(error)]);
      // If the document was edited meanwhile, a newer check is already scheduled.
      const isCurrent = documents.get(uri) === document && document.version === version;
      if (isCurrent && lifecycle.isRunning)
        void connection.sendDiagnostics({ uri, version, diagnostics });
    });
  }

  function check(list: readonly TextDocument[]): void {
    workspace.invalidate(list);
    list.forEach(schedule);
  }

  /** Code depends on the unsaved text of the catalogue, and of the code that it imports. */
  function checkCodeAfterPause(): void {
    clearTimeout(pause);
    pause = setTimeout(
      () => check(documents.all().filter(({ uri }) => isCodeUri(uri))),
      TYPING_PAUSE,
    );
  }

  function onDiskChange(uris: readonly string[]): void {
    workspace.forgetCode(codePathsOf(uris));
    if (!server.support.watchesFiles) workspace.forgetChangedCode();
    check(documents.all());
  }

  documents.onDidChangeContent(({ document }) => {
    schedule(document);
    if (documents.all().some((other) => other !== document)) checkCodeAfterPause();
  });
  documents.onDidSave(({ document }) => onDiskChange([document.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const uris = changes.map(({ uri }) => uri);
    if (uris.length && uris.every(isIgnoredUri)) return;
    onDiskChange(uris);
  });
  documents.onDidClose(({ document: { uri } }) => {
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    // Its unsaved edits are gone.
    workspace.forgetCode(codePathsOf([uri]));
    checkCodeAfterPause();
  });
  return () => check(documents.all());
}
