import { printable } from '@mf2kit/model/internal';
import {
  editCatalogFile,
  layoutEdits,
  selectCatalogs,
  writeFiles,
  type FileContent,
} from '@mf2kit/project/internal';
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
  const contents = new Map<string, FileContent>();
  const lines: string[] = [];
  let [messageCount, brokenCount] = [0, 0];
  for (const { catalog, isWanted, leftOut } of selectCatalogs(paths, projectOptions(io, flags))) {
    for (const { message } of leftOut) io.stderr.write(`note: ${printable(message)}\n`);
    for (const file of catalog.locales
      .flatMap((locale) => catalog.filesOf(locale))
      .filter(isWanted)) {
      reportFileErrors(io, file);
      // An error that belongs to no message means that parts of the file may be misread.
      if (file.errors.some(({ id }) => id === undefined)) {
        io.exitCode = 2;
        continue;
      }
      const { edits, broken } = layoutEdits(file);
      for (const { entry, error } of broken) {
        if (++brokenCount <= MAX_SHOWN) reportMessageError(io, error, { file, entry });
      }
      messageCount += file.entries.length - broken.length;
      if (!edits.length) continue;
      contents.set(file.path, editCatalogFile(file, edits));
      lines.push(`${printable(file.file)}: ${counted(edits.length, 'message')}\n`);
    }
  }

  if (!flags.check) await writeFiles(contents, { cwd: io.cwd });
  else if (contents.size) io.exitCode ||= 1;
  if (brokenCount) {
    const more = brokenCount > MAX_SHOWN ? '; mf2 check shows them all' : '';
    io.stderr.write(`note: left ${counted(brokenCount, 'broken message')} unchanged${more}.\n`);
  }
  const files = counted(contents.size, 'file');
  const result = flags.check ? `mf2 fmt would change ${files}.` : `Changed ${files}.`;
  io.stdout.write(
    `${lines.join('')}${contents.size ? result : `Nothing to change in ${counted(messageCount, 'message')}.`}\n`,
  );
}
