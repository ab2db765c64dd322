import type { LibraryAdapter } from '../adapter.js';
import { isRecord, own } from '../values.js';
import { importPeer } from './import-peer.js';

const library = await importPeer('messageformat', () => import('messageformat'));
const { DraftFunctions } = await importPeer(
  'messageformat',
  () => import('messageformat/functions'),
);

const SUITE_TYPES = {
  'bad-escape': 'syntax-error',
  'bad-input-expression': 'syntax-error',
  'empty-token': 'syntax-error',
  'extra-content': 'syntax-error',
  'missing-syntax': 'syntax-error',
  'parse-error': 'syntax-error',
  'key-mismatch': 'variant-key-mismatch',
  'missing-fallback': 'missing-fallback-variant',
};

/** `messageformat` has names of its own for some errors. */
const errorType = (error: unknown): string | undefined =>
  isRecord(error) ? own(SUITE_TYPES, String(error.type)) : undefined;

/** It has no option for a default zone, but takes one from an operand. */
const inUtc =
  (format: (context: never, options: never, operand: unknown) => unknown) =>
  (context: never, options: never, operand: unknown): unknown =>
    format(
      context,
      options,
      operand instanceof Date ? { valueOf: () => operand, options: { timeZone: 'UTC' } } : operand,
    );

export const parser: Pick<LibraryAdapter, 'parse' | 'stringify' | 'errorType'> = {
  parse: library.parseMessage,
  stringify: library.stringifyMessage,
  errorType,
};

export const runtime: Pick<LibraryAdapter, 'MessageFormat' | 'functions' | 'errorType'> = {
  MessageFormat: library.MessageFormat,
  functions: {
    ...DraftFunctions,
    date: inUtc(DraftFunctions.date),
    time: inUtc(DraftFunctions.time),
    datetime: inUtc(DraftFunctions.datetime),
  },
  errorType,
};
