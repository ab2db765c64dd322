import type { Position } from '@mf2kit/model';
import type { Diagnostic, Severity } from '../diagnostic.js';
import type { LocaleFile } from './locale-index.js';

export const FILE_START: Position = { start: 0, end: 0, line: 1, column: 1 };

export const asSentence = (reason: string): string => reason.replace(/[^.?!]$/, '$&.');

/** Gives a diagnostic its file, locale, id and position. */
export function placeIn(
  { file, locale }: LocaleFile,
  { rule, severity, message, suggestion }: Omit<Diagnostic, keyof Position>,
  id: string | undefined,
  position: Position,
): Diagnostic {
  const diagnostic: Diagnostic = { rule, severity, message, file, locale, ...position };
  if (suggestion) diagnostic.suggestion = suggestion;
  if (id !== undefined) diagnostic.id = id;
  return diagnostic;
}

/** The errors and warnings from reading a file, for the rules that are on. */
export function fileDiagnostics(
  file: LocaleFile,
  severities: ReadonlyMap<string, Severity>,
): Diagnostic[] {
  return [...file.errors, ...file.warnings].flatMap((found) => {
    const rule = 'rule' in found ? found.rule : found.type;
    const severity = severities.get(rule);
    if (!severity) return [];
    const { reason, suggestion, id, line, start = 0, end = start, column = 1 } = found;
    const position = line ? { start, end, line, column } : FILE_START;
    return placeIn(file, { rule, severity, message: asSentence(reason), suggestion }, id, position);
  });
}
