import {
  createError,
  type CallOptions,
  type Formatter,
  type Formatters,
  type PackedOptions,
  type Scope,
} from './call.js';
import type { Entry, Pack, PackedLocale } from './format.js';
import { run } from './run.js';
import type { Translate, UntypedMessages } from './types.js';

declare const console: { warn(...data: unknown[]): void };

/**
 * Makes the `t` of a packed locale, at once. A pack that is malformed or of another version is
 * reported as `load-failed` and left out.
 */
export function createTranslator<Messages = UntypedMessages>(
  packed: PackedLocale,
  formatters: Formatters,
  settings: PackedOptions = {},
): Translate<Messages> {
  const scopes: (Scope & Pick<Pack, 'messages'>)[] = [];
  for (const pack of [packed].flat()) {
    try {
      if (pack.version !== 1 || !pack.messages) throw pack;
      const table = pack.table.map(
        ([name, ...rest]) => [formatters[name!], ...rest] as unknown as Entry<Formatter>,
      );
      scopes.push({ ...pack, table, steps: [] });
    } catch (cause) {
      (settings.onError ?? console.warn)(createError('load-failed', undefined, undefined, cause));
    }
  }

  function scoped(prefix: string): unknown {
    function t(name: string, values?: object, given?: CallOptions): unknown {
      const id = prefix + name;
      const options = given ? { ...settings, ...given } : settings;
      for (const scope of scopes) {
        if (!Object.hasOwn(scope.messages, id)) continue;
        const message = scope.messages[id]!;
        const output =
          typeof message === 'string' ? message : run(scope, id, message, values, options);
        // A malformed message gives nothing, and the next pack gets its turn.
        if (output !== undefined) return output;
      }
      (options.onError ?? console.warn)(createError('missing-message', id));
      return `{${id}}`;
    }
    return Object.assign(t, settings, {
      locale: scopes[0]?.locale,
      dir: scopes[0]?.dir,
      has: (name: string) => scopes.some((scope) => Object.hasOwn(scope.messages, prefix + name)),
      scope: (namespace: string) => scoped(`${prefix}${namespace}.`),
    });
  }
  return scoped('') as Translate<Messages>;
}
