import type { Diagnostic } from '@mf2kit/check';
import { headlineOf } from '@mf2kit/check/internal';
import { printable } from '@mf2kit/model/internal';
import type { Compilation } from './compilation.js';
import { unpackedMessages } from './pack/report.js';

/** What a build that passed must still tell its user, in the same words for every tool. */
export function noticesOf({ warnings, broken }: Compilation): string[] {
  const notices = warnings
    .filter(({ rule }) => rule === 'unread-file')
    .map(({ file, message, suggestion }) =>
      printable(`${file}: ${message.replace(/\.$/, '')}; ${suggestion}.`),
    );
  return broken?.length ? [...notices, brokenList(broken)] : notices;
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

/** The messages that `optimize` could not settle, with one line for each id and reason. */
export function unpackedNotice(compilation: Compilation): string | undefined {
  if (!compilation.optimize) return undefined;
  const lines = new Map<string, Set<string>>();
  for (const { id, locale, reason } of unpackedMessages(compilation)) {
    const line = `  ${id}: ${reason}`;
    lines.set(line, (lines.get(line) ?? new Set<string>()).add(locale));
  }
  const listed = Array.from(lines, ([line, locales]) => {
    const where = locales.size > 3 ? `${locales.size} locales` : [...locales].join(', ');
    return printable(`${line} (${where})`);
  });
  return listed.length
    ? ['These messages bring the full runtime into the app:', ...listed].join('\n')
    : undefined;
}
