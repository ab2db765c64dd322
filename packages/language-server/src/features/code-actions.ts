import type { Diagnostic } from '@mf2kit/check';
import { fixesOf, type Span } from '@mf2kit/check/editor';
import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type TextEdit,
} from 'vscode-languageserver';
import type { ClientSupport } from '../client-support.js';
import type { Snapshot } from '../open-catalog-file.js';
import { inFile } from '../positions.js';
import { toLspEdit, toTextEdits } from '../text-edits.js';
import { toLspDiagnostic } from './diagnostics.js';

/** The command that applies a fix, for a client that takes no edits in code actions. */
export const APPLY_FIX = 'mf2.applyFix';

interface FileFix {
  title: string;
  diagnostic: Diagnostic;
  edits: TextEdit[];
}

export function codeActions(
  snapshot: Snapshot,
  { range, context }: CodeActionParams,
  support: ClientSupport,
): (CodeAction | Command)[] {
  const wantsQuickFixes = context?.only?.some(
    (kind) => kind === CodeActionKind.QuickFix || kind === '',
  );
  if (!support.fixes || wantsQuickFixes === false) return [];
  const { document } = snapshot;
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const inRange = snapshot.diagnostics.filter(({ start, end }) => start <= to && from <= end);
  const fixes = [...messageFixes(snapshot, inRange), ...fileFixes(snapshot, inRange)];
  return fixes.map(({ title, diagnostic, edits }, index) => {
    const edit = { changes: { [document.uri]: edits } };
    if (support.fixes === 'command') return { title, command: APPLY_FIX, arguments: [edit] };
    const isFirst = fixes[index - 1]?.diagnostic !== diagnostic;
    return {
      title,
      kind: CodeActionKind.QuickFix,
      ...(support.preferredFixes && { isPreferred: isFirst }),
      diagnostics: [toLspDiagnostic(snapshot, diagnostic, support)],
      edit,
    };
  });
}

const keyOf = (rule: string, { start }: Span): string => `${rule} ${start}`;

function messageFixes(snapshot: Snapshot, diagnostics: Diagnostic[]): FileFix[] {
  const byKey = new Map(diagnostics.map((each) => [keyOf(each.rule, each), each]));
  const ids = new Set(diagnostics.map(({ id }) => id));
  return snapshot.file.entries
    .filter(({ id }) => ids.has(id))
    .flatMap((entry) =>
      fixesOf(entry.source, snapshot.optionsFor(entry)).flatMap((fix) => {
        const diagnostic = byKey.get(keyOf(fix.rule, inFile(snapshot, entry, fix)));
        const edits = diagnostic && toTextEdits(snapshot, entry, fix.edits);
        return edits?.length ? { title: fix.title, diagnostic: diagnostic!, edits } : [];
      }),
    );
}

/** The fixes that come with the file format's own warnings. */
function fileFixes(snapshot: Snapshot, diagnostics: Diagnostic[]): FileFix[] {
  const byKey = new Map(diagnostics.map((each) => [keyOf(each.rule, each), each]));
  return snapshot.file.warnings.flatMap((warning) => {
    const { rule, fix } = warning;
    const diagnostic = byKey.get(keyOf(rule, warning));
    if (!fix || !diagnostic) return [];
    const title = rule === 'unquoted-yaml' ? 'Put the value in quotes' : `Change to ${fix.text}`;
    return { title, diagnostic, edits: [toLspEdit(snapshot, fix)] };
  });
}
