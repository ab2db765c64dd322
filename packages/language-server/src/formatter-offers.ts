import { DocumentFormattingRequest, type Connection } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { pathOf } from './document-path.js';

/**
 * Registers the server as a formatter for one catalogue file at a time. If it were one for all its
 * documents, an editor would ask the user to choose a formatter for every JSON and TypeScript file.
 */
export class FormatterOffers {
  readonly #connection: Connection;
  readonly #offered = new Set<string>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  offerFor(document: TextDocument): void {
    const { path } = pathOf(document)!;
    // The folder and the name are enough. A character with a meaning in globs is matched by `?`.
    const ending = path
      .split(/[\\/]/)
      .slice(-2)
      .join('/')
      .replace(/[*[\]{}]/g, '?');
    const filter =
      document.languageId === 'mf2' ? { language: 'mf2' } : { pattern: `**/${ending}` };
    const key = JSON.stringify(filter);
    if (this.#offered.has(key)) return;
    this.#offered.add(key);
    // If the client refuses, all but formatting still works.
    this.#connection.client
      .register(DocumentFormattingRequest.type, { documentSelector: [filter] })
      .catch(() => {});
  }
}
