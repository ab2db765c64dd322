import { formatDiagnostics } from '@mf2kit/check';
import type { CatalogConversion } from '@mf2kit/migrate/node';
import { printable } from '@mf2kit/model/internal';
import { counted } from '../../counted.js';
import { hasColor, type Io } from '../../io.js';

/** In how many places one warning is shown. */
const MAX_REPEATS = 3;

/** Prints the warnings, then what holds for the whole catalogue, and the errors last. */
export function printDiagnostics(
  io: Io,
  { files, diagnostics, notes }: CatalogConversion,
  showsAll: boolean,
): void {
  const repeats = new Map<string, number>();
  const shown = diagnostics
    .filter(({ severity, message }) => {
      if (showsAll || severity === 'error') return true;
      repeats.set(message, (repeats.get(message) ?? 0) + 1);
      return repeats.get(message)! <= MAX_REPEATS;
    })
    .map((each) =>
      each.id === undefined
        ? each
        : { ...each, message: `${JSON.stringify(each.id)}: ${each.message}` },
    );
  const hidden = [...repeats]
    .filter(([, count]) => count > MAX_REPEATS)
    .map(([message, count]) => `In ${counted(count - MAX_REPEATS, 'more message')}: ${message}`);
  if (hidden.length) hidden.push('Add --all to see every place.');
  const texts = files.map(({ file, before }) => ({ file, text: before }));
  const format = (severity: string): string =>
    formatDiagnostics(
      shown.filter((each) => each.severity === severity),
      texts,
      { color: hasColor(io, io.stderr) },
    );
  const lines = [...hidden, ...notes].map((note) => `note: ${printable(note)}\n`);
  const text = format('warning') + lines.join('') + format('error');
  if (text) io.stderr.write(text);
}

export function summaryOf(
  { files, diagnostics, counts, verified }: CatalogConversion,
  where: string,
): string {
  const number = (count: number): string => count.toLocaleString('en');
  const { exact, inexact, carriedOver, alreadyMF2 } = counts;
  const total = counted(exact + inexact + carriedOver + alreadyMF2, 'message');
  const kept = alreadyMF2 ? `, ${number(alreadyMF2)} already MF2` : '';
  const lines = [
    `Wrote ${total} in ${counted(files.length, 'file')} to ${printable(where)}: ${number(exact)} exact, ${number(inexact)} inexact, ${number(carriedOver)} carried over${kept}.`,
  ];
  if (verified) {
    const { messages, trials, differing, unreported } = verified;
    const differences = differing
      ? `${counted(differing, 'message')} with a difference, ${number(unreported)} of them without a warning`
      : 'no difference';
    lines.push(
      `Verified ${counted(messages, 'message')} in ${counted(trials, 'trial')}: ${differences}.`,
    );
  }
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  lines.push(`${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}.`);
  return `${lines.join('\n')}\n`;
}
