import { fixesOf, type Span } from '@mf2kit/check/editor';
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver';
import type { Snapshot } from '../open-file.js';
import { inFile } from '../positions.js';
import { toTextEdits } from '../text-edits.js';
import { toDiagnostic } from './diagnostics.js';

export function codeActions(snapshot: Snapshot, range: Range): CodeAction[] {
  const { document, file, diagnostics } = snapshot;
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const touches = ({ start, end }: Span): boolean => start <= to && from <= end;
  const faults = new Map(
    diagnostics.filter(touches).map((fault) => [`${fault.rule} ${fault.start}`, fault]),
  );
  const ids = new Set(Array.from(faults.values(), ({ id }) => id));
  return file.entries
    .filter(({ id }) => ids.has(id))
    .flatMap((entry) =>
      fixesOf(entry.source, snapshot.optionsFor(entry)).flatMap((fix) => {
        const fault = faults.get(`${fix.rule} ${inFile(snapshot, entry, fix).start}`);
        if (!fault) return [];
        return {
          title: fix.title,
          kind: CodeActionKind.QuickFix,
          isPreferred: true,
          diagnostics: [toDiagnostic(snapshot, fault)],
          edit: { changes: { [document.uri]: toTextEdits(snapshot, entry, fix.edits) } },
        };
      }),
    );
}
