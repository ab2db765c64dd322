import {
  deliver,
  report,
  type PackedError,
  type CallOptions,
  type Formatter,
  type Formatters,
  type PackedOptions,
  type Scope,
} from './call.js';
import type { Entry, Pack, PackedLocale } from './format.js';
import { run } from './run.js';
import type { Translate, UntypedMessages } from './types.js';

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
  const failures: PackedError[] = [];
  for (const pack of [packed].flat()) {
    try {
      // Any other field is left behind, since those of the first pack become those of `t`.
      const { version, locale, dir, messages, table } = pack;
      if (version !== 1 || !messages) throw pack;
      scopes.push({
        locale,
        dir,
        messages,
        table: table.map(
          (entry) => [formatters[entry[0]!], ...entry.slice(1)] as unknown as Entry<Formatter>,
        ),
      });
    } catch (cause) {
      report({ errors: failures }, 'load-failed', cause);
    }
  }
  deliver(failures, settings);

  function scoped(prefix: string): unknown {
    function t(name: string, values?: object, given?: CallOptions): unknown {
      const id = prefix + name;
      const options = given ? Object.assign({}, settings, given) : settings;
      const errors: PackedError[] = [];
      let output;
      for (const scope of scopes) {
        if (!Object.hasOwn(scope.messages, id)) continue;
        const message = scope.messages[id]!;
        try {
          output =
            typeof message === 'string'
              ? message
              : run(
                  {
                    scope,
                    id,
                    source: id,
                    values,
                    options,
                    locals: [undefined, undefined],
                    errors,
                  },
                  message,
                );
          break;
        } catch (cause) {
          // The next pack gets its turn.
          report({ id, errors }, 'invalid-message', cause);
        }
      }
      if (output === undefined) report({ id, errors }, 'missing-message');
      deliver(errors, options);
      return output ?? `{${id}}`;
    }
    // The first pack gives `locale` and `dir`.
    return Object.assign(t, scopes[0], settings, {
      has: (name: string) => scopes.some((scope) => Object.hasOwn(scope.messages, prefix + name)),
      scope: (namespace: string) => scoped(`${prefix}${namespace}.`),
    });
  }
  return scoped('') as Translate<Messages>;
}
