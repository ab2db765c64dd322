// The messages of `mf2 compile --optimize`. They bring their executor with them, so that a catalogue
// with no packed message does not bundle it.
import type * as Packed from '@mf2kit/packed';
import type { Formatters, Pack, PackedError, PackedFunction, Translate } from '@mf2kit/packed';
import {
  isMessageError,
  MessageError,
  MessageFunctionError,
  type ErrorHandler,
  type MessagePart,
} from '@mf2kit/runtime';
import { catalogError } from './errors.js';
import type { CatalogOptions } from './types.js';
import { localeToFormatIn, type UserFormats } from './user-formats.js';

// Estimates in bytes, for the copies of packs that format in another locale.
const MAX_BYTES = 4_000_000;
const BYTES_PER_COPY = 60_000;
const BYTES_PER_ENTRY = 500;

/** A message from `unpack` has all of these fields. One that is imported by name has none. */
export interface PackedMessage extends PackedFunction {
  readonly id?: string;
  readonly pack?: Pack;
  readonly formatters?: Formatters;
  readonly executor?: Pick<typeof Packed, 'createTranslator' | 'formatToParts'>;
}

/** Calls a packed message for one kind of output. */
export type CallPacked<Output> = (
  message: PackedFunction,
  values: object | undefined,
  options: { onError(error: PackedError): void },
  executor: PackedMessage['executor'],
) => Output;

export const packedToString: CallPacked<string> = (message, values, options) =>
  message(values, options);

export const packedToParts: CallPacked<MessagePart[]> = (message, values, options, executor) => {
  if (executor) return executor.formatToParts(message, values, options) as MessagePart[];
  options.onError(
    new MessageFunctionError('unsupported-operation', 'A message imported by name has no parts', {
      suggestion: "give the catalogue its module's default export",
    }),
  );
  return [{ type: 'text', value: message(values, options) }];
};

/** Gives nothing if the message is malformed. */
export type FormatPacked = <Output>(
  call: CallPacked<Output>,
  message: PackedMessage,
  formats: UserFormats,
  values: object | undefined,
  onError: ErrorHandler,
) => Output | undefined;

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
    const { id, pack, formatters, executor } = message;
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
      t = executor!.createTranslator([{ ...pack, locale }], formatters!);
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
      output = call(inFormats(message, formats), values, options, message.executor);
    } catch (cause) {
      errors.push({ type: 'invalid-message', cause } as PackedError);
    }
    for (const error of errors) {
      // The executor also reports a malformed message as missing.
      if (error.type !== 'missing-message') onError(toMessageError(error));
    }
    return errors.some(({ type }) => type === 'invalid-message') ? undefined : output;
  };
}
