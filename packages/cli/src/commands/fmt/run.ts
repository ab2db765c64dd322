import { printable } from '@mf2kit/model/internal';
import { layOutCatalogs } from '@mf2kit/project/internal';
import { counted } from '../../counted.js';
import { reportFileErrors, reportMessageError } from '../../format/report.js';
import type { Io } from '../../io.js';
import { projectOptions, type ProjectFlags } from '../../project-options.js';

export interface FmtFlags extends ProjectFlags {
  check?: boolean;
}

/** More would bury the result. `mf2 check` shows them all. */
const MAX_SHOWN = 20;

export async function runFmt(io: Io, paths: string[], flags: FmtFlags): Promise<void> {
  let brokenCount = 0;
  const { changed, messageCount, hasUnusableFile } = await layOutCatalogs(paths, {
    ...projectOptions(io, flags),
    cwd: io.cwd,
    check: flags.check,
    onLeftOut: ({ message }) => io.stderr.write(`note: ${printable(message)}\n`),
    onFile: (file) => reportFileErrors(io, file),
    onBroken(error, message) {
      if (++brokenCount <= MAX_SHOWN) reportMessageError(io, error, message);
    },
  });

  if (hasUnusableFile) io.exitCode = 2;
  if (flags.check && changed.length) io.exitCode ||= 1;
  if (brokenCount) {
    const more = brokenCount > MAX_SHOWN ? '; mf2 check shows them all' : '';
    io.stderr.write(`note: left ${counted(brokenCount, 'broken message')} unchanged${more}.\n`);
  }
  const lines = changed.map(
    ({ file, count }) => `${printable(file)}: ${counted(count, 'message')}\n`,
  );
  const files = counted(changed.length, 'file');
  const result = flags.check ? `mf2 fmt would change ${files}.` : `Changed ${files}.`;
  io.stdout.write(
    `${lines.join('')}${changed.length ? result : `Nothing to change in ${counted(messageCount, 'message')}.`}\n`,
  );
}
