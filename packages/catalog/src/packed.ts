// The messages of `mf2 compile --optimize`, which `@mf2kit/packed` formats in place of the runtime.
import {
  createTranslator,
  unpack,
  type Formatters,
  type Pack,
  type PackedError,
  type PackedFunction,
  type Translate,
} from '@mf2kit/packed';
import { isMessageError, MessageError, type ErrorHandler } from '@mf2kit/runtime';
import { catalogError } from './errors.js';
import type { CatalogOptions } from './types.js';
import { localeToFormatIn, type UserFormats } from './user-formats.js';

// Estimates in bytes, for the copies of packs that format in another locale.
const MAX_BYTES = 4_000_000;
const BYTES_PER_COPY = 60_000;
const BYTES_PER_ENTRY = 500;

/** Those of a whole locale say where they are from. One that is imported by name does not. */
export interface PackedMessage extends PackedFunction {
  readonly id?: string;
  readonly pack?: Pack;
  readonly formatters?: Formatters;
}

/** Formats a packed message with `call`, to a string or to parts. It gives nothing if the message is malformed. */
export type FormatPacked = <Output>(
  call: (message: PackedFunction, ...args: Parameters<PackedFunction>) => Output,
  message: PackedMessage,
  formats: UserFormats,
  values: object | undefined,
  onError: ErrorHandler,
) => Output | undefined;

/** The messages of a packed locale, or of a module with one as its default export. Nothing for any other value. */
export function unpackLocale(
  locale: string,
  given: unknown,
  formatters: Formatters | undefined,
): Record<string, PackedMessage> | undefined {
  const packs = Array.isArray(given)
    ? given
    : (given as { default?: unknown } | undefined)?.default;
  if (!Array.isArray(packs) || typeof packs[0]?.version !== 'number') return undefined;
  const failure = (fault: string, suggestion: string): MessageError =>
    catalogError('load-failed', `The locale ${locale} is packed, but ${fault}`, {
      locale,
      suggestion,
    });
  if (!formatters)
    throw failure(
      'the catalogue has no formatters',
      'pass those of the generated index as the option "formatters"',
    );
  if (!packs.every((pack) => pack?.version === 1 && pack.messages && Array.isArray(pack.table)))
    throw failure('malformed or of a newer version', 'compile it with this version of mf2kit');
  return unpack(packs, formatters);
}

/** For each type of error: its parent tag, and what to say of the expression. */
const ERRORS: Record<string, [parent: string, fault: string]> = {
  'unresolved-variable': ['resolution-error', 'has no value'],
  'bad-selector': ['resolution-error', 'cannot choose a variant'],
  'bad-operand': ['function-error', 'has a value that its function cannot take'],
};

/** Packed errors have no prose and no tags, which keeps the executor small. */
function toMessageError(error: PackedError): MessageError {
  if (isMessageError(error)) return error;
  const { type, source, cause } = error;
  if (type === 'invalid-message')
    return catalogError('invalid-message', 'The packed message is malformed', { cause });
  const [parent, fault] = ERRORS[type] ?? ['function-error', 'cannot be formatted'];
  const converted = new MessageError({ lineage: [type, parent] } as never, `${source} ${fault}`, {
    cause,
  });
  return Object.assign(converted, { source });
}

export function createPackedFormatter({ bidiIsolation }: CatalogOptions): FormatPacked {
  const copies = new Map<Pack, Map<string, Translate>>();
  let bytes = 0;

  /** The same message with the numbers and dates of the user's region and extension. */
  function inFormats(message: PackedMessage, formats: UserFormats): PackedFunction {
    const { id, pack, formatters } = message;
    if (!pack || id === undefined || pack.locale === formats.locale) return message;
    const locale = localeToFormatIn(pack.locale, formats);
    if (locale === pack.locale) return message;
    let t = copies.get(pack)?.get(locale);
    if (!t) {
      if (bytes > MAX_BYTES) {
        copies.clear();
        bytes = 0;
      }
      bytes += BYTES_PER_COPY + pack.table.length * BYTES_PER_ENTRY;
      t = createTranslator([{ ...pack, locale }], formatters!);
      copies.set(pack, (copies.get(pack) ?? new Map()).set(locale, t));
    }
    return (values, options) => t(id, values!, options);
  }

  return (call, message, formats, values, onError) => {
    // The errors are reported last, so that what a strict `onError` throws is not caught here.
    const errors: PackedError[] = [];
    const options = {
      bidiIsolation,
      timeZone: formats.timeZone,
      onError: (error: PackedError) => errors.push(error),
    };
    let output;
    try {
      output = call(inFormats(message, formats), values, options);
    } catch (cause) {
      errors.push({ type: 'invalid-message', cause } as PackedError);
    }
    for (const error of errors) {
      // The executor follows a malformed message with a second error, that no pack has the id.
      if (error.type !== 'missing-message') onError(toMessageError(error));
    }
    return errors.some(({ type }) => type === 'invalid-message') ? undefined : output;
  };
}
