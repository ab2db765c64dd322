import type { ErrorHandler, MessageError, MessagePart } from '@mf2kit/runtime';
import {
  formatMessage,
  formatMessageToParts,
  resolveLocales,
  type PreparedMessage,
} from '@mf2kit/runtime/internal';
import { packedToParts, packedToString, type CallPacked, type FormatPacked } from './packed.js';
import type { FoundMessage, Prepare } from './preparer.js';
import type { Resolution, Resolver } from './resolver.js';
import type { FormatOptions, Translator } from './types.js';
import type { UserFormats } from './user-formats.js';

/** How to make one kind of output: a string, or parts. */
interface OutputKind<Output> {
  format(message: PreparedMessage, values: object | undefined, onError: ErrorHandler): Output;
  callPacked: CallPacked<Output>;
  /** What shows when there is no message. */
  lastResort(id: string): Output;
}

const TO_STRING: OutputKind<string> = {
  format: formatMessage,
  callPacked: packedToString,
  lastResort: (id) => `{${id}}`,
};

const TO_PARTS: OutputKind<MessagePart[]> = {
  format: formatMessageToParts,
  callPacked: packedToParts,
  lastResort: (source) => [{ type: 'fallback', source }],
};

interface Attempt<Output> {
  output: Output;
  errors: MessageError[];
}

export interface TranslatorSettings {
  resolver: Resolver;
  prepare: Prepare;
  formatPacked: FormatPacked;
  formats: UserFormats;
  onError: ErrorHandler;
  fallbackOnError: boolean | undefined;
}

export function createTranslator(settings: TranslatorSettings): Translator {
  const { resolver, formats, onError } = settings;
  return Object.freeze({
    locale: resolver.locale,
    formatLocale: formats.locale,
    dir: resolveLocales(resolver.locale)[1] as 'ltr' | 'rtl',
    timeZone: formats.timeZone,
    onError,
    has: (id: string) => !!resolver.byId(String(id)).message,
    format: formatById(settings, TO_STRING),
    formatToParts: formatById(settings, TO_PARTS),
  });
}

function formatById<Output>(
  settings: TranslatorSettings,
  { format, callPacked, lastResort }: OutputKind<Output>,
): (id: string, values?: object, options?: FormatOptions) => Output {
  const { resolver, prepare, formatPacked, formats, fallbackOnError } = settings;
  const { byId, byDefault } = resolver;

  function formatFound(
    message: FoundMessage,
    values: object | undefined,
    onError: ErrorHandler,
  ): Output {
    const report: ErrorHandler = (error) => onError(located(error, message));
    if (message.latestFormats === formats) return format(message.latest!, values, report);
    const { packed } = message.valid;
    return packed
      ? (formatPacked(callPacked, packed, formats, values, report) ?? lastResort(message.id))
      : format(prepare(message, formats), values, report);
  }

  function attempt(message: FoundMessage, values: object | undefined): Attempt<Output> {
    const errors: MessageError[] = [];
    return { output: formatFound(message, values, (error) => errors.push(error)), errors };
  }

  /** Takes the first message with the fewest errors, so that a bad value does not change the language. */
  function formatWithFallback(
    found: Resolution,
    values: object | undefined,
    options: FormatOptions | undefined,
    onError: ErrorHandler,
  ): Output {
    let best = reported(attempt(found.message!, values), onError);
    if (!best.errors.length) return best.output;
    for (const other of laterMessages(resolver, found, options)) {
      const next = attempt(other, values);
      if (next.errors.length < best.errors.length) best = reported(next, onError);
      if (!best.errors.length) break;
    }
    return best.output;
  }

  function formatMissing(
    id: string,
    values: object | undefined,
    options: FormatOptions | undefined,
    onError: ErrorHandler,
  ): Output {
    for (const other of options?.fallbackIds ?? []) {
      const found = reported(byId(String(other)), onError);
      if (!found.message) continue;
      return fallbackOnError
        ? formatWithFallback(found, values, options, onError)
        : formatFound(found.message, values, onError);
    }
    if (options?.defaultMessage === undefined) return lastResort(id);
    const { message } = reported(byDefault(id, options.defaultMessage), onError);
    return message ? formatFound(message, values, onError) : lastResort(id);
  }

  return (givenId, values, options) => {
    const onError = options?.onError ?? settings.onError;
    // An id that is looked up at run time may turn out undefined, and must not break the page.
    const id = typeof givenId === 'string' ? givenId : String(givenId);
    const found = byId(id);
    if (found.errors.length) reported(found, onError);
    const { message } = found;
    if (!message) return formatMissing(id, values, options, onError);
    // Most messages are only text, which cannot fail and is the same for every user.
    if (message.text) return format(message.text, values, onError);
    return fallbackOnError
      ? formatWithFallback(found, values, options, onError)
      : formatFound(message, values, onError);
  };
}

/** The valid messages that can stand in for a failed one: those of later locales, then the default. */
function laterMessages(
  resolver: Resolver,
  failed: Resolution,
  options: FormatOptions | undefined,
): FoundMessage[] {
  const messages: FoundMessage[] = [];
  for (let next = resolver.after(failed); next.message; next = resolver.after(next))
    messages.push(next.message);
  if (options?.defaultMessage === undefined) return messages;
  return messages.concat(
    resolver.byDefault(failed.message!.id, options.defaultMessage).message ?? [],
  );
}

/** Adds the message's id and locale. A frozen error stays as it is. */
function located(error: MessageError, { id, locale }: FoundMessage): MessageError {
  Reflect.set(error, 'id', id);
  Reflect.set(error, 'locale', locale);
  return error;
}

/** Passes each of a result's errors to `onError`, and returns the result. */
function reported<Result extends { errors: MessageError[] }>(
  result: Result,
  onError: ErrorHandler,
): Result {
  for (const error of result.errors) onError(error);
  return result;
}
