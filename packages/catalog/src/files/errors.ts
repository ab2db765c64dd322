import { MessageError } from '@mf2kit/runtime';
import { catalogTag, type ErrorDetails } from '../errors.js';

/** An error whose `message` starts with its place. `reason` and `suggestion` are without it. */
export type FileError = MessageError & { readonly file: string };

export function fileError(
  tag: 'bad-catalog-file' | 'bad-config' | 'limit',
  file: string,
  reason: string,
  { line, column, ...details }: ErrorDetails = {},
): FileError {
  const kind = tag === 'bad-catalog-file' ? catalogTag(tag) : tag;
  const error = new MessageError(kind, reason, details);
  const message = `${file}${line ? `:${line}:${column}` : ''}: ${error.message}`;
  // A stack would only point into this package.
  const stack = `${error.name}: ${message}`;
  return Object.assign(error, { file, message, stack }, line ? { line, column } : {});
}
