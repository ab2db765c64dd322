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

/** The rules that a file's warnings have, each with what it finds. */
export const FILE_RULES = {
  'ambiguous-object': 'An object can be read as one message or as a group of messages.',
  'unquoted-yaml': 'YAML takes a part of an unquoted message for its own syntax.',
  'empty-file': 'A file has nothing in it.',
  'gettext-plural': 'A PO entry has gettext plural forms, which are not read as a message.',
} as const;

/** Something that is read in one way, though its writer may have meant another. */
export interface FileWarning extends Position {
  rule: keyof typeof FILE_RULES;
  reason: string;
  suggestion: string;
  id?: string;
  fix?: TextEdit;
}
