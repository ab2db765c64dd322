import { errorTags, MessageError } from '@mf2kit/model';
import type { Position, TextEdit } from './types.js';

type ErrorDetails = NonNullable<ConstructorParameters<typeof MessageError>[2]>;

/** An error whose `message` starts with its place. `reason` and `suggestion` are without it. */
export type FileError = MessageError & { readonly file: string };

export function fileError(
  tag: 'bad-catalog-file' | 'bad-config' | 'limit',
  file: string,
  reason: string,
  { line, column, ...details }: ErrorDetails = {},
): FileError {
  const error = new MessageError(errorTags[tag], reason, details);
  const message = `${file}${line ? `:${line}:${column}` : ''}: ${error.message}`;
  // A stack would only point into this package.
  const stack = `${error.name}: ${message}`;
  return Object.assign(error, { file, message, stack }, line ? { line, column } : {});
}

/** Something that is read in one way, though its writer may have meant another. */
export interface FileWarning extends Position {
  /** The checker describes each of these in its `fileRules`. */
  rule: 'ambiguous-object' | 'unquoted-yaml' | 'empty-file' | 'gettext-plural';
  reason: string;
  suggestion: string;
  id?: string;
  fix?: TextEdit;
}
