import type { MessageDescriptor } from './types.js';

declare const console: { error(error: unknown): void };
declare const process: { env: { NODE_ENV?: string } };

export const ReactIntlErrorCode = {
  FORMAT_ERROR: 'FORMAT_ERROR',
  UNSUPPORTED_FORMATTER: 'UNSUPPORTED_FORMATTER',
  INVALID_CONFIG: 'INVALID_CONFIG',
  MISSING_DATA: 'MISSING_DATA',
  MISSING_TRANSLATION: 'MISSING_TRANSLATION',
} as const;

export type ReactIntlErrorCode = keyof typeof ReactIntlErrorCode;

/** What `onError` gets. Apps tell these apart by `code` or by class, so both are react-intl's. */
export class ReactIntlError extends Error {
  declare readonly code: ReactIntlErrorCode;
  declare readonly descriptor?: MessageDescriptor;

  constructor(code: ReactIntlErrorCode, message: string, cause?: unknown) {
    super(`[${code}] ${message}${cause ? `: ${(cause as Error).message ?? cause}` : ''}`, {
      cause,
    });
    this.code = code;
  }
}

export class UnsupportedFormatterError extends ReactIntlError {
  constructor(message: string, cause?: unknown) {
    super('UNSUPPORTED_FORMATTER', message, cause);
  }
}

export class InvalidConfigError extends ReactIntlError {
  constructor(message: string, cause?: unknown) {
    super('INVALID_CONFIG', message, cause);
  }
}

export class MissingDataError extends ReactIntlError {
  constructor(message: string, cause?: unknown) {
    super('MISSING_DATA', message, cause);
  }
}

export class MessageFormatError extends ReactIntlError {
  constructor(
    message: string,
    readonly locale: string,
    override readonly descriptor?: MessageDescriptor,
    cause?: unknown,
  ) {
    super('FORMAT_ERROR', message, cause);
  }
}

export class MissingTranslationError extends ReactIntlError {
  constructor(
    override readonly descriptor: MessageDescriptor,
    locale: string,
  ) {
    // Apps silence this error by matching these words.
    super('MISSING_TRANSLATION', `Missing message: "${descriptor.id}" for locale "${locale}"`);
  }
}

/** The default `onError`. Like react-intl's, it is silent in production. */
export function logError(error: ReactIntlError): void {
  if (process.env.NODE_ENV !== 'production') console.error(error);
}
