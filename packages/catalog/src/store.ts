import { isMessageError, showValue, type MessageError } from '@mf2kit/runtime';
import { catalogError } from './errors.js';
import { unwrapModule } from './find-message.js';
import type { Reading } from './read-message.js';
import type { LocaleLoader, LocaleMessages } from './types.js';

/** One locale of a catalogue, shared by all of its translators. */
export interface Store {
  locale: string;
  /** Set once, when the locale is loaded. */
  messages?: Record<PropertyKey, unknown>;
  loader?: LocaleLoader;
  loading?: Promise<MessageError | undefined>;
  /** The messages that were used so far, by id. */
  readings: Map<string, Reading>;
}

function messagesOf({ locale }: Store, given: unknown): Store['messages'] {
  const list = (given as { default?: unknown } | undefined)?.default ?? given;
  const isPacked = Array.isArray(list) && list[0]?.table;
  const messages = unwrapModule(given);
  if (messages && !isPacked && !(given instanceof Promise)) return messages;
  const what = isPacked
    ? 'packed'
    : messages
      ? 'a promise'
      : Array.isArray(given)
        ? 'a list'
        : showValue(given);
  throw catalogError('load-failed', `The locale ${locale} is ${what}, not messages by id`, {
    locale,
    suggestion: isPacked
      ? 'pass it through unpack of mf2kit/packed'
      : 'give an object, or a function that loads one',
  });
}

export function createStore(locale: string, given: LocaleLoader | LocaleMessages): Store {
  const store: Store = { locale, readings: new Map() };
  if (typeof given === 'function') store.loader = given as LocaleLoader;
  else store.messages = messagesOf(store, given);
  return store;
}

/** Gives the error if the load fails. Callers at the same time share one attempt. */
export function loadStore(store: Store): Promise<MessageError | undefined> | undefined {
  if (store.messages) return undefined;
  return (store.loading ??= attempt(store).finally(() => (store.loading = undefined)));
}

async function attempt(store: Store): Promise<MessageError | undefined> {
  const { locale, loader } = store;
  try {
    store.messages = messagesOf(store, await loader!());
    return undefined;
  } catch (cause) {
    if (isMessageError(cause) && cause.is('load-failed')) return cause;
    const detail = (cause as Error | undefined)?.message ?? showValue(cause);
    return catalogError('load-failed', `The locale ${locale} failed to load: ${detail}`, {
      locale,
      cause,
    });
  }
}
