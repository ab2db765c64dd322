import { resolve } from 'node:path';
import type { Diagnostic } from '@mf2kit/check';
import { printable } from '@mf2kit/model/internal';
import type { Compilation } from './compilation.js';
import { compileFolder } from './compile-folder.js';
import { noticesOf, unpackedNotice } from './notices.js';
import type { CompileNotice, CompileOptions } from './options.js';
import { unpackedMessages } from './pack/report.js';
import { packageType, scopeOfOutput } from './project.js';

export type { CompileNotice, CompileOptions };

export interface CompileResult {
  /** The source locale first. */
  locales: readonly string[];
  /** How many messages the source locale has. */
  messageCount: number;
  warnings: readonly Diagnostic[];
  /** The files and folders in the catalogue that are not read. */
  skipped: readonly string[];
  /** With `skipBroken`, the errors of the translations that fall back. */
  broken?: readonly Diagnostic[];
  /** With `optimize`, the messages that still need the full runtime. */
  unpacked?: readonly { id: string; locale: string; reason: string }[];
}

/**
 * Compiles a catalogue to a folder of ES modules. If it throws, the folder is as it was: a
 * `CompileError` for what the checker finds, and a `MessageError` for an unusable option or file.
 */
export async function compile(options: CompileOptions): Promise<CompileResult> {
  const compilation = await compileFolder(options);
  if (options.onNotice)
    for (const notice of listNotices(compilation, options)) options.onNotice(notice);
  const { translations, warnings, skipped, broken, optimize } = compilation;
  return {
    locales: translations.locales,
    messageCount: translations.of(translations.sourceLocale).length,
    warnings,
    skipped,
    ...(broken && { broken }),
    ...(optimize && { unpacked: unpackedMessages(compilation) }),
  };
}

function listNotices(
  compilation: Compilation,
  { cwd = '', out, importFrom }: CompileOptions,
): CompileNotice[] {
  const notices: CompileNotice[] = [];
  const add = (type: CompileNotice['type'], message: string): unknown =>
    notices.push({ type, message });
  for (const message of noticesOf(compilation)) add('left-out', message);
  const unpacked = unpackedNotice(compilation);
  if (unpacked) add('unpacked', unpacked);
  const folder = resolve(cwd, out);
  // The output has a package.json of its own, unless that would change what the user's files are.
  if (packageType(folder) === 'commonjs')
    add(
      'output',
      'Node will load the modules as CommonJS, and fail; give them a folder with no other files.',
    );
  if (!importFrom && !scopeOfOutput(folder))
    add('output', `the modules import mf2kit, which is not installed for ${printable(out)}.`);
  return notices;
}
