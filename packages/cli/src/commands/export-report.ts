// What `mf2 export`, `mf2 import` and `mf2 status` print alike.
import { formatDiagnostics, type Diagnostic } from '@mf2kit/check';
import { printable } from '@mf2kit/model/internal';
import { hasColor, type Io } from '../io.js';

/** These come by the hundred and have one cause, so each is said once, with the ids. */
const GROUPED_RULES = new Set(['inexact', 'same-as-source', 'no-record']);

/** Output goes out in pieces, since all of it may be more than one string can hold. */
const BATCH = 1000;

/** A file of which nothing is reviewed would otherwise fill the screen. */
const MAX_UNREVIEWED = 10;

export function printDiagnostics(
  io: Io,
  { diagnostics, texts }: { diagnostics: Diagnostic[]; texts: { file: string; text: string }[] },
): void {
  const hasManyUnreviewed =
    diagnostics.filter(({ rule }) => rule === 'unreviewed').length > MAX_UNREVIEWED;
  const groups = new Map<string, string[]>();
  const single = diagnostics.filter(({ rule, message, suggestion, id, file, line }) => {
    if (!GROUPED_RULES.has(rule) && !(rule === 'unreviewed' && hasManyUnreviewed)) return true;
    const sentence = message.replace(
      /^".*" (is left out|goes in)\. /s,
      (_, what) => `Each of these ${what}. `,
    );
    const head = `warning ${rule}  ${sentence}${suggestion ? ` (${suggestion})` : ''}`;
    if (!groups.has(head)) groups.set(head, []);
    groups.get(head)!.push(`  ${printable(`${file}:${line}  ${id}`)}\n`);
    return false;
  });
  for (const [head, places] of groups) io.stderr.write(`${printable(head)}\n${places.join('')}`);
  const color = hasColor(io, io.stderr);
  for (let from = 0; from < single.length; from += BATCH)
    io.stderr.write(formatDiagnostics(single.slice(from, from + BATCH), texts, { color }));
  if (diagnostics.some(({ severity }) => severity === 'error')) io.exitCode = 1;
}

export const numeral = (count: number): string => count.toLocaleString('en');

/** A line for each file, with the texts in one column. */
export function fileLines(rows: [file: string, text: string][]): string {
  const width = Math.max(...rows.map(([file]) => printable(file).length));
  return rows.map(([file, text]) => `${printable(file).padEnd(width)}  ${text}\n`).join('');
}
