import type { Diagnostic as Fault } from '@mf2kit/check';
import { headlineOf } from '@mf2kit/check/internal';
import { DiagnosticSeverity, DiagnosticTag, Range, type Diagnostic } from 'vscode-languageserver';
import type { Snapshot } from '../open-file.js';
import { toRange } from '../positions.js';

const SOURCE = 'mf2';
const FILE_START = Range.create(0, 0, 0, 1);
const NAMED_IDS = 10;

const severityOf = ({ severity }: Fault): DiagnosticSeverity =>
  severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;

export function toDiagnostic(snapshot: Snapshot, fault: Fault): Diagnostic {
  const { rule, suggestion } = fault;
  const isDead = rule === 'unused-declaration' || rule === 'unreachable-variant';
  return {
    range: toRange(snapshot, fault),
    severity: severityOf(fault),
    code: rule,
    source: SOURCE,
    message: suggestion ? `${headlineOf(fault)}\n${suggestion}` : headlineOf(fault),
    ...(isDead && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

export function diagnosticsOf(snapshot: Snapshot): Diagnostic[] {
  const { diagnostics, missing } = snapshot;
  const found = diagnostics.map((fault) => toDiagnostic(snapshot, fault));
  const [first] = missing;
  if (!first) return found;
  // What is missing has no place in the file, so it is all said at the start.
  const ids = missing.slice(0, NAMED_IDS).map(({ id }) => JSON.stringify(id));
  const more = missing.length > NAMED_IDS ? ` and ${missing.length - NAMED_IDS} more` : '';
  const message = `${first.locale} has no message ${ids.join(', ')}${more}.`;
  return [
    { range: FILE_START, severity: severityOf(first), code: first.rule, source: SOURCE, message },
    ...found,
  ];
}

/** Says why a file cannot be checked at all. */
export const failureOf = (error: unknown): Diagnostic => ({
  range: FILE_START,
  severity: DiagnosticSeverity.Error,
  code: (error as { type?: string } | undefined)?.type,
  source: SOURCE,
  message: error instanceof Error ? error.message : String(error),
});
