import type { Diagnostic } from '@mf2kit/check';
import { compileFolder } from './compile-folder.js';
import type { CompileOptions } from './options.js';
import { unpackedMessages } from './pack/report.js';

export type { CompileOptions };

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
