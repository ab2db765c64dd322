import { printable } from '@mf2kit/model/internal';
import { openProject, writePseudoLocales } from '@mf2kit/project/internal';
import { counted } from '../../counted.js';
import { reportFileErrors, reportMessageError } from '../../format/report.js';
import type { Io } from '../../io.js';
import { projectOptions, type ProjectFlags } from '../../project-options.js';

export interface PseudoFlags extends ProjectFlags {
  locale?: string[];
}

export async function runPseudo(
  io: Io,
  folder: string | undefined,
  flags: PseudoFlags,
): Promise<void> {
  const catalog = openProject({ ...projectOptions(io, flags), catalog: folder }).catalog();
  const written = await writePseudoLocales(catalog, flags.locale, {
    onFile: (file) => reportFileErrors(io, file),
    onBroken: (error, message) => reportMessageError(io, error, message),
  });
  for (const { locale, messageCount, files } of written) {
    const where = files.length === 1 ? printable(files[0]!) : counted(files.length, 'file');
    io.stdout.write(`${locale}: ${counted(messageCount, 'message')} in ${where}\n`);
  }
}
