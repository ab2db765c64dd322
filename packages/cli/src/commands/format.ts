import { Option, type Command } from 'commander';
import type { FormatFlags } from '../format/run-format.js';
import type { Io } from '../io.js';
import { addProjectOptions } from '../project-options.js';

const EXAMPLES = `
Examples:
  mf2 format 'Hello, {$name}!' name=Ada
  mf2 format '{$price :currency currency=EUR}' price=1234.5 --locale de
  mf2 format --file welcome.mf2 --values '{"user": {"name": "Ada"}}'
  mf2 format --catalog locales --id cart.items count=3 --locale pl

Put a message in single quotes, or the shell will replace its $variables.`;

export function addFormatCommand(program: Command, io: Io): void {
  const command = program
    .command('format')
    .description('format one message')
    .usage('[options] (MESSAGE | --file FILE | --id ID) [name=value ...]')
    .argument(
      '[arguments...]',
      'the message, unless a flag gives it, then its values as name=value',
    )
    .addOption(
      new Option('--file <file>', 'read the message from a file').conflicts(['id', 'catalog']),
    )
    .option('--id <id>', 'take the message from the catalogue')
    .option('--catalog <folder>', 'the catalogue (default: that of the configuration)')
    .option('--values <json>', 'the values, as a JSON object')
    .option('--locale <locale>', 'the locale to format in (default: the source locale)')
    .option('--regional-formats', "with --id, show numbers and dates as the locale's region does")
    .option('--time-zone <zone>', "such as Europe/Warsaw or +05:30 (default: this machine's)")
    .addOption(
      new Option('--bidi <strategy>', 'whether placeholders get Unicode isolates')
        .choices(['none', 'default'])
        .default('none'),
    )
    .option('--parts', 'print the parts, as JSON');
  addProjectOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (args: string[], flags: FormatFlags) => {
      const { runFormat } = await import('../format/run-format.js');
      await runFormat(io, args, flags);
    });
}
