import { Option, type Command } from 'commander';
import type { Io } from '../io.js';
import { addProjectOptions } from '../project-options.js';
import type { ConvertFlags } from './convert/flags.js';

export function addConvertCommand(program: Command, io: Io): void {
  const command = program
    .command('convert')
    .description(
      'convert catalogues from ICU MessageFormat 1, i18next, gettext or the early MF2 draft',
    )
    .argument('<path>', 'a folder or a file')
    .addOption(
      new Option('--from <syntax>', 'what the messages are written in; required')
        .choices(['mf1', 'i18next', 'gettext', 'draft'])
        .makeOptionMandatory(),
    )
    .option('--out <path>', 'the folder or file to write')
    .addOption(new Option('--in-place', 'overwrite the input, in place of --out').conflicts('out'))
    .option('--verify', 'format each message both ways, and list any difference')
    .addOption(
      new Option(
        '--dialect <dialect>',
        'whose reading of MF1 to follow (default: formatjs)',
      ).choices(['formatjs', 'icu', 'lingui']),
    )
    .option('--ignore-tag', "read tags as plain text, as FormatJS's ignoreTag does")
    .option('--formats <file>', "JSON with the app's own number, date and time styles")
    .option(
      '--bare-values',
      'write {$name} without :string, so that numbers and dates follow the locale',
    )
    .option(
      '--context <names>',
      "the values of i18next's context, with commas between (default: inferred from the keys)",
      (names: string, earlier: string[] = []) => [
        ...earlier,
        ...names
          .split(',')
          .map((name) => name.trim())
          .filter(Boolean),
      ],
    )
    .option('--all', 'show a repeated warning in every place, not only in the first three');
  addProjectOptions(command).action(async (path: string, flags: ConvertFlags) => {
    const { runConvert } = await import('./convert/run.js');
    await runConvert(io, path, flags);
  });
}
