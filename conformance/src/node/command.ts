import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { Adapter } from '../adapter.js';
import { ConformanceError } from '../errors.js';
import { formatReport, reports, type ReportFormat } from '../report.js';
import { runSuites, total, type Run } from '../run.js';
import { visible } from '../text.js';
import { DEFAULT_TIMEOUT } from '../time-limit.js';
import { execAdapter } from './exec.js';
import { execute } from './executor.js';
import { writeJson } from './files.js';
import { readKnownFailures, updateKnownFailures } from './known-failures.js';
import { builtInNames, loadAdapter, loadPlugins } from './load.js';
import { readSuites } from './read-suites.js';

export interface Io {
  stdin: NodeJS.ReadableStream;
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown };
}

interface Flags {
  adapter?: string[];
  exec?: string[];
  plugin?: string[];
  format: ReportFormat;
  tag?: string[];
  excludeTag?: string[];
  knownFailures?: string;
  updateKnownFailures?: boolean;
  failOnSkip?: boolean;
  timeout: number;
  executor?: boolean;
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function milliseconds(value: string): number {
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a whole number of milliseconds.');
}

function defineCommand(version: string): Command {
  return new Command('mf2-conformance')
    .description('Run MessageFormat 2 test suites against any implementation')
    .argument('[suite...]', 'JSON files, or folders of them')
    .option('--adapter <module>', 'a built-in adapter or a module; repeat for a matrix', repeated)
    .option('--exec <command>', 'a program that answers lines of JSON; repeatable', repeated)
    .option('--plugin <module>', 'functions to add to each adapter; repeatable', repeated)
    .addOption(
      new Option('--format <format>', 'of the report')
        .choices(Object.keys(reports))
        .default('text'),
    )
    .option('--tag <tag>', 'run only the cases with this tag; repeatable', repeated)
    .option('--exclude-tag <tag>', 'leave out the cases with this tag; repeatable', repeated)
    .option('--known-failures <file>', 'failures that do not fail the run')
    .option('--update-known-failures', "write this run's failures to that file")
    .option('--fail-on-skip', 'exit with 1 if any case is skipped')
    .option('--timeout <ms>', 'the time that one case may take', milliseconds, DEFAULT_TIMEOUT)
    .option('--executor', 'answer tests from standard input, as unicode-org/conformance sends them')
    .version(version)
    .showHelpAfterError('Add --help for the arguments.')
    .addHelpText(
      'after',
      `\nBuilt-in adapters (the first is the default):\n  ${builtInNames.join('\n  ')}\n` +
        '\nExit codes: 0 fine, 1 a case failed, 2 the call or a file is unusable.',
    )
    .exitOverride();
}

/** Gives the exit code. */
export async function runCommand(args: string[], io: Io): Promise<number> {
  const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
  const command = defineCommand(version).configureOutput({
    writeOut: (text) => io.stdout.write(text),
    writeErr: (text) => io.stderr.write(text),
  });
  let adapters: Adapter[] = [];
  try {
    const paths = command.parse(args, { from: 'user' }).args;
    const flags = command.opts<Flags>();
    checkCall(paths, flags);
    adapters = await loadAdapters(flags);
    if (!flags.executor) return await test(paths, adapters, flags, io);
    const functions = await loadPlugins(flags.plugin ?? []);
    const lines = createInterface({ input: io.stdin, crlfDelay: Infinity });
    for await (const line of execute(lines, adapters[0]!, {
      functions,
      version,
      timeout: flags.timeout,
    })) {
      io.stdout.write(`${line}\n`);
    }
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && 2;
    if (!(error instanceof ConformanceError)) throw error;
    io.stderr.write(`error: ${visible(error.message)}\n`);
    return 2;
  } finally {
    for (const adapter of adapters) await adapter.close?.();
  }
}

function checkCall(paths: string[], flags: Flags): void {
  const { adapter = [], exec = [], executor } = flags;
  const rules: [isBroken: unknown, message: string][] = [
    [!executor && !paths.length, 'Name a suite: a JSON file, or a folder of them. See --help.'],
    [executor && paths.length, '--executor reads its tests from standard input, not from suites.'],
    [executor && adapter.length + exec.length > 1, '--executor takes one adapter.'],
    [
      flags.updateKnownFailures && !flags.knownFailures,
      '--update-known-failures needs --known-failures FILE.',
    ],
    [
      flags.plugin && exec.length && !adapter.length,
      '--plugin cannot reach the program of --exec, which must load its own functions.',
    ],
    [exec.some((each) => !each.trim()), '--exec needs a command.'],
  ];
  for (const [isBroken, message] of rules) if (isBroken) throw new ConformanceError(message);
}

async function loadAdapters({ exec, adapter, timeout }: Flags): Promise<Adapter[]> {
  const adapters: Adapter[] = [];
  for (const each of adapter ?? (exec ? [] : ['intl'])) adapters.push(await loadAdapter(each));
  for (const each of exec ?? []) adapters.push(execAdapter(each, { timeout }));
  const names = adapters.map(({ name }) => name);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) throw new ConformanceError(`Two adapters have the name "${twice}".`);
  return adapters;
}

async function test(paths: string[], adapters: Adapter[], flags: Flags, io: Io): Promise<number> {
  const {
    knownFailures: file,
    updateKnownFailures: updates,
    timeout,
    tag: tags,
    excludeTag: excludeTags,
  } = flags;
  const suites = readSuites(paths);
  const knownFailures = file && (!updates || existsSync(file)) ? readKnownFailures(file) : {};
  const functions = await loadPlugins(flags.plugin ?? []);
  const options = { functions, knownFailures, timeout, tags, excludeTags };
  const runs: Run[] = [];
  for (const adapter of adapters) runs.push(await runSuites(suites, adapter, options));

  io.stdout.write(formatReport(runs, flags.format));
  const { failed, skipped } = total(runs);
  if (updates) {
    writeJson(file!, updateKnownFailures(knownFailures, runs));
    io.stderr.write(`Updated ${visible(file!)}.\n`);
  }
  return (failed && !updates) || (skipped && flags.failOnSkip) ? 1 : 0;
}
