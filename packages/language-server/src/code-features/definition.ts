import { pathToFileURL } from 'node:url';
import type { Location, Position } from 'vscode-languageserver';
import type { CodeSnapshot } from '../app-code.js';
import { useAt } from './use-at.js';

/** Where the source locale has the message, or each message that a computed id may name. */
export function definitionOfId(snapshot: CodeSnapshot, position: Position): Location[] | null {
  const { catalog, catalogDocuments } = snapshot;
  const ids = useAt(snapshot, position)?.ids;
  if (!ids?.length) return null;
  return ids.map((id) => {
    const { file, entry } = catalog.sourceOf(id)!;
    const positionAt = (offset: number): Position => {
      const { line, column } = file.locate(offset, offset);
      return { line: line - 1, character: column - 1 };
    };
    return {
      uri: catalogDocuments.get(file.path)?.uri ?? pathToFileURL(file.path).href,
      range: { start: positionAt(entry.key.start), end: positionAt(entry.key.end) },
    };
  });
}
