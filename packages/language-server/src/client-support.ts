import { DiagnosticTag, type ClientCapabilities } from 'vscode-languageserver';

/** The optional parts of the protocol that a client has said it understands. */
export interface ClientSupport {
  markdownHover: boolean;
  /** Whether it takes a fix as an edit in the code action, or only as a command that sends the edit. */
  fixes: 'edit' | 'command' | undefined;
  preferredFixes: boolean;
  unnecessaryTag: boolean;
  /** If it gives no list, it supports only the kinds of the protocol's first version. */
  completionKinds: readonly number[] | undefined;
  watchesFiles: boolean;
  /** Whether a formatter can be registered for single files. */
  registersFormatters: boolean;
}

export function supportOf({ textDocument, workspace }: ClientCapabilities = {}): ClientSupport {
  const { hover, codeAction, completion, publishDiagnostics } = textDocument ?? {};
  const fixesAsCommands = workspace?.applyEdit ? 'command' : undefined;
  return {
    // The list is in the client's order of preference.
    markdownHover: hover?.contentFormat?.[0] === 'markdown',
    fixes: codeAction?.codeActionLiteralSupport ? 'edit' : fixesAsCommands,
    preferredFixes: !!codeAction?.isPreferredSupport,
    unnecessaryTag: !!publishDiagnostics?.tagSupport?.valueSet.includes(DiagnosticTag.Unnecessary),
    completionKinds: completion?.completionItemKind?.valueSet,
    watchesFiles: !!workspace?.didChangeWatchedFiles?.dynamicRegistration,
    registersFormatters: !!textDocument?.formatting?.dynamicRegistration,
  };
}
