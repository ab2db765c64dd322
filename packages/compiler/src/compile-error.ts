import { formatDiagnostics, type Diagnostic } from '@mf2kit/check';
import { errorTags, MessageError } from '@mf2kit/model';

/** The checker found errors. The `message` is its report of them. */
export interface CompileError extends MessageError {
  /** The errors, without the warnings. */
  readonly diagnostics: readonly Diagnostic[];
  report(options?: { color?: boolean }): string;
}

/** @param skippable How many of the errors are in translations. */
export function compileError(
  diagnostics: readonly Diagnostic[],
  files: readonly { file: string; text: string }[],
  skippable: number,
): CompileError {
  const report = (options = {}): string => formatDiagnostics(diagnostics, files, options).trimEnd();
  const reason = `The catalogue has ${diagnostics.length} error${diagnostics.length > 1 ? 's' : ''}`;
  const rest = skippable < diagnostics.length ? ' The other errors must be fixed.' : '';
  const suggestion = skippable
    ? `With --skip-broken, or the setting skipBroken, a broken translation falls back and is listed.${rest}`
    : undefined;
  const error = new MessageError(errorTags['invalid-message'], reason, { suggestion });
  const message = [`${reason}:`, report(), suggestion].filter(Boolean).join('\n\n');
  // A stack would only point into this package.
  return Object.assign(error, { diagnostics, report, message, stack: `${error.name}: ${message}` });
}
