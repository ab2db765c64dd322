import type { CatalogFile } from '@mf2kit/project/internal';
import { formatDiagnostics, type Diagnostic } from '@mf2kit/check';
import { errorTags, MessageError } from '@mf2kit/model';

/** The checker found errors. The `message` is its report of them. */
export interface CompileError extends MessageError {
  /** The errors, without the warnings. */
  readonly diagnostics: readonly Diagnostic[];
  report(options?: { color?: boolean }): string;
}

export const isCompileError = (error: unknown): error is CompileError =>
  Array.isArray((error as CompileError | undefined)?.diagnostics);

export function compileError(all: readonly Diagnostic[], files: CatalogFile[]): CompileError {
  const diagnostics = all.filter(({ severity }) => severity === 'error');
  const report = (options = {}): string => formatDiagnostics(diagnostics, files, options).trimEnd();
  const reason = `The catalogue has ${diagnostics.length} error${diagnostics.length > 1 ? 's' : ''}`;
  const error = new MessageError(errorTags['invalid-message'], reason);
  const message = `${reason}:\n\n${report()}`;
  // A stack would only point into this package.
  return Object.assign(error, { diagnostics, report, message, stack: `${error.name}: ${message}` });
}
