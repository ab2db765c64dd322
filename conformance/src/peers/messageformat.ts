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

interface Context {
  onError(...args: unknown[]): void;
}

type Handler = (
  context: Context,
  options: Record<string, unknown>,
  ...operand: unknown[]
) => unknown;

/** It has no option for a default zone, but takes one from an operand. */
const inUtc =
  (handler: unknown): Handler =>
  (context, options, operand) =>
    (handler as Handler)(
      context,
      options,
      operand instanceof Date && !options.timeZone
        ? { valueOf: () => operand, options: { timeZone: 'UTC' } }
        : operand,
    );

/** It keeps the type of a function's error only if the error is of its own class. */
const asItsError = (error: unknown): unknown =>
  error instanceof library.MessageError || !isRecord(error) || !error.type
    ? error
    : new library.MessageFunctionError(error.type as never, String(error.message));

const withItsErrors =
  (handler: Handler): Handler =>
  (context, ...rest) => {
    const { onError } = context;
    context.onError = (error, ...more) => onError.call(context, asItsError(error), ...more);
    try {
      return handler(context, ...rest);
    } catch (thrown) {
      throw asItsError(thrown);
    }
  };

class MessageFormat extends library.MessageFormat {
  constructor(locale: string, message: never, options: { functions: Record<string, Handler> }) {
    const functions = Object.entries(options.functions).map(([name, handler]) => [
      name,
      withItsErrors(handler),
    ]);
    super(locale, message, { ...options, functions: Object.fromEntries(functions) });
  }
}

export const parser: Pick<LibraryAdapter, 'parse' | 'stringify' | 'errorType'> = {
  parse: library.parseMessage,
  stringify: library.stringifyMessage,
  errorType,
};

export const runtime: Pick<LibraryAdapter, 'MessageFormat' | 'functions' | 'errorType'> = {
  MessageFormat,
  functions: {
    ...DraftFunctions,
    date: inUtc(DraftFunctions.date),
    time: inUtc(DraftFunctions.time),
    datetime: inUtc(DraftFunctions.datetime),
  },
  errorType,
};
