import type { ErrorHandler } from '@mf2kit/runtime';
import { resolveLocales } from '@mf2kit/runtime/internal';
import {
  formatMessage,
  formatMessageToParts,
  type PreparedMessage,
} from '@mf2kit/runtime/prepared';
import type { Resolution, Resolver } from './resolver.js';
import type { FormatOptions, Translator } from './types.js';

export function createTranslator(resolver: Resolver, handler: ErrorHandler): Translator {
  const { locale, timeZone, byId, byDefault } = resolver;

  const formatter =
    <Output>(
      format: (
        message: PreparedMessage,
        values: object | undefined,
        onError: ErrorHandler,
      ) => Output,
      lastResort: (id: string) => Output,
    ) =>
    (givenId: string, values?: object, options?: FormatOptions): Output => {
      const onError = options?.onError ?? handler;
      // An id that is looked up at run time may turn out undefined, and must not break the page.
      const id = typeof givenId === 'string' ? givenId : String(givenId);
      let usedId = id;
      let found = reported(byId(id), onError);
      if (!found.message && options) {
        for (const other of options.fallbackIds ?? []) {
          if (!found.message) found = reported(byId((usedId = String(other))), onError);
        }
        if (!found.message && options.defaultMessage !== undefined) {
          found = reported(byDefault((usedId = id), options.defaultMessage), onError);
        }
      }
      if (!found.message) return lastResort(id);
      return format(found.message, values, (error) => {
        // A frozen error stays as it is.
        Reflect.set(error, 'id', usedId);
        Reflect.set(error, 'locale', found.locale);
        onError(error);
      });
    };

  return Object.freeze({
    locale,
    dir: resolveLocales(locale)[1] as 'ltr' | 'rtl',
    timeZone,
    onError: handler,
    has: (id: string) => !!byId(String(id)).message,
    format: formatter(formatMessage, (id) => `{${id}}`),
    formatToParts: formatter(formatMessageToParts, (source) => [{ type: 'fallback', source }]),
  });
}

function reported(resolution: Resolution, onError: ErrorHandler): Resolution {
  for (const error of resolution.errors) onError(error);
  return resolution;
}
