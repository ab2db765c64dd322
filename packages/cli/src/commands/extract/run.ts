import { extract, type Extraction } from '@mf2kit/extract';
import { printable } from '@mf2kit/model/internal';
import { counted } from '../../counted.js';
import { hasColor, type Io } from '../../io.js';
import { progress } from '../../progress.js';
import type { ProjectFlags } from '../../project-options.js';
import { tuneEngine } from './tune-engine.js';

export interface ExtractFlags extends ProjectFlags {
  prune?: boolean;
  check?: boolean;
}

/** More would bury the result. */
const MAX_WARNINGS = 20;

export async function runExtract(io: Io, flags: ExtractFlags): Promise<void> {
  const { config, sourceLocale, prune, check } = flags;
  tuneEngine();
  const bar = progress(io, 'Reading code');
  const options = { cwd: io.cwd, config, sourceLocale, prune, check, onProgress: bar.update };
  const result = await extract(options).finally(bar.clear);

  const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = result.diagnostics.filter(({ severity }) => severity === 'warning');
  const shown = [...warnings.slice(0, MAX_WARNINGS), ...errors];
  if (shown.length) {
    const { formatDiagnostics } = await import('@mf2kit/check');
    io.stderr.write(formatDiagnostics(shown, result.files, { color: hasColor(io, io.stderr) }));
  }
  if (warnings.length > MAX_WARNINGS)
    io.stderr.write(`${counted(warnings.length - MAX_WARNINGS, 'more warning')} not shown.\n`);
  if (errors.length) {
    io.stderr.write(`${counted(errors.length, 'error')}, so nothing was written.\n`);
    io.exitCode = 1;
    return;
  }
  io.stdout.write(summaryOf(result, flags));
  // A file that was not read may hold new messages, which CI must not pass over.
  const isUnread = warnings.some(({ rule }) => rule === 'unread-source');
  if (isUnread || (check && result.added.length + result.removed.length > 0)) io.exitCode = 1;
}

function summaryOf({ added, removed }: Extraction, { check, prune }: ExtractFlags): string {
  const lines = [
    ...added.map(({ id, hasText }) => `+ ${printable(id)}${hasText ? '' : '  (needs a text)'}`),
    ...removed.map((id) => `- ${printable(id)}`),
  ];
  if (!lines.length) return 'Nothing to change.\n';
  const [add, remove] = check ? ['mf2 extract would add', 'remove'] : ['Added', 'removed'];
  const pruned = prune ? `, and ${remove} ${removed.length.toLocaleString('en')}` : '';
  return `${lines.join('\n')}\n${add} ${counted(added.length, 'message')}${pruned}.\n`;
}
