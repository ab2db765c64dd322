import type { Diagnostic } from '@mf2kit/check';
import { headlineOf } from '@mf2kit/check/internal';
import { printable } from '@mf2kit/parser/internal';
import type { Compilation } from './compilation.js';

/** What a build that passed must still tell its user, in the same words for every tool. */
export function noticesOf({ leftOut, broken }: Compilation): string[] {
  const notices = leftOut.map(({ message }) => printable(message));
  return broken.length ? [...notices, brokenList(broken)] : notices;
}

/** One line for each translation, with its first error. */
function brokenList(errors: readonly Diagnostic[]): string {
  const lines = new Map<string, string>();
  for (const error of errors) {
    const { file, line, column, locale, id, rule } = error;
    const key = `${locale} ${id}`;
    if (lines.has(key)) continue;
    lines.set(key, printable(`  ${file}:${line}:${column} ${id}  ${rule}: ${headlineOf(error)}`));
  }
  const heading =
    lines.size === 1
      ? '1 broken translation falls back:'
      : `${lines.size.toLocaleString('en')} broken translations fall back:`;
  return [heading, ...lines.values()].join('\n');
}
