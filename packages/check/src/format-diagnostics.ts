import { excerpt, printable } from '@mf2kit/model/internal';
import type { Diagnostic } from './diagnostic.js';

const COLORS = { error: '1;31', warning: '1;33' };

/** The sentence of a diagnostic. That of a type error has a fixed form, with its line. */
export const headlineOf = ({ rule, message, line }: Diagnostic): string =>
  rule === 'type-error' ? `Type error: ${message} on line ${line}` : message;

/**
 * The report for a terminal: each diagnostic with its place and an excerpt.
 * @param source The text that was checked, or the files.
 */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  source: string | Iterable<{ file: string; text: string }>,
  { color = false }: { color?: boolean } = {},
): string {
  const texts = new Map<string | undefined, string>();
  if (typeof source !== 'string') for (const { file, text } of source) texts.set(file, text);
  return diagnostics
    .map((diagnostic) => {
      const { rule, severity, suggestion, file, line, column } = diagnostic;
      const paint = (text: string): string =>
        color ? `\x1b[${COLORS[severity]}m${text}\x1b[0m` : text;
      const where = `${file === undefined ? '' : `${printable(file)}:`}${line}:${column}`;
      const label = `${where} ${paint(severity)} ${rule}`;
      const headline = printable(headlineOf(diagnostic));
      const head = rule === 'type-error' ? `${headline}\n${label}` : `${label}  ${headline}`;
      const text = typeof source === 'string' ? source : texts.get(file);
      if (text) return `${head}\n${excerpt(text, diagnostic, suggestion, paint)}\n`;
      return suggestion ? `${head}\n  ${printable(suggestion)}\n` : `${head}\n`;
    })
    .join('');
}
