import type { Diagnostic } from '@mf2kit/check';
import { headlineOf } from '@mf2kit/check/internal';
import * as lsp from 'vscode-languageserver';
import type { ClientSupport } from '../client-support.js';
import type { Snapshot } from '../open-catalog-file.js';
import { toRange } from '../positions.js';

const SOURCE = 'mf2';
const FILE_START = lsp.Range.create(0, 0, 0, 1);
const MAX_NAMED_IDS = 10;

/** Editors fade out what these rules report. */
const FADED_RULES = new Set(['unused-declaration', 'unreachable-variant', 'unused-message']);

/** A diagnostic about the whole file, which is shown at its start. */
export function atFileStart(diagnostic: Diagnostic): lsp.Diagnostic {
  const { rule, severity, suggestion } = diagnostic;
  const { Error, Warning } = lsp.DiagnosticSeverity;
  return {
    range: FILE_START,
    severity: severity === 'error' ? Error : Warning,
    code: rule,
    source: SOURCE,
    message: suggestion ? `${headlineOf(diagnostic)}\n${suggestion}` : headlineOf(diagnostic),
  };
}

export function toLspDiagnostic(
  snapshot: Pick<Snapshot, 'document'>,
  diagnostic: Diagnostic,
  { unnecessaryTag }: ClientSupport,
): lsp.Diagnostic {
  const isFaded = unnecessaryTag && FADED_RULES.has(diagnostic.rule);
  return {
    ...atFileStart(diagnostic),
    range: toRange(snapshot, diagnostic),
    ...(isFaded && { tags: [lsp.DiagnosticTag.Unnecessary] }),
  };
}

export function diagnosticsOf(snapshot: Snapshot, support: ClientSupport): lsp.Diagnostic[] {
  const { diagnostics, missing, failures } = snapshot;
  const placed = diagnostics.map((diagnostic) => toLspDiagnostic(snapshot, diagnostic, support));
  placed.push(...failures.map(failureOf));
  const [first] = missing;
  if (!first) return placed;
  // Missing messages have no place in the file, so one diagnostic names them all.
  const ids = missing.slice(0, MAX_NAMED_IDS).map(({ id }) => JSON.stringify(id));
  const more = missing.length > MAX_NAMED_IDS ? ` and ${missing.length - MAX_NAMED_IDS} more` : '';
  const message = `${first.locale} has no message ${ids.join(', ')}${more}.`;
  return [{ ...atFileStart(first), message }, ...placed];
}

/** Says why a file cannot be checked at all. */
export const failureOf = (error: unknown): lsp.Diagnostic => ({
  range: FILE_START,
  severity: lsp.DiagnosticSeverity.Error,
  code: (error as { type?: string } | undefined)?.type,
  source: SOURCE,
  message: error instanceof Error ? error.message : String(error),
});
