import type { Connection, TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { ClientSupport } from './client-support.js';
import type { FormatterOffers } from './formatter-offers.js';
import type { Lifecycle } from './lifecycle.js';
import type { Workspace } from './workspace.js';

export interface Server {
  connection: Connection;
  documents: TextDocuments<TextDocument>;
  workspace: Workspace;
  lifecycle: Lifecycle;
  formatter: FormatterOffers;
  /** Set by `initialize`. */
  support: ClientSupport;
}
