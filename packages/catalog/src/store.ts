import { isMessageError, type MessageError } from '@mf2kit/runtime';
import { show } from '@mf2kit/runtime/internal';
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

function messagesOf(locale: string, given: unknown): Store['messages'] {
  const messages = unwrapModule(given);
  if (messages && !(given instanceof Promise)) return messages;
  const what = messages ? 'a promise' : Array.isArray(given) ? 'a list' : show(given);
  throw catalogError('load-failed', `The locale ${locale} is ${what}, not messages by id`, {
    locale,
    suggestion: 'give an object, or a function that loads one',
  });
}

export const createStore = (locale: string, given: LocaleLoader | LocaleMessages): Store =>
  typeof given === 'function'
    ? { locale, readings: new Map(), loader: given as LocaleLoader }
    : { locale, readings: new Map(), messages: messagesOf(locale, given) };

/** Gives the error if the load fails. Callers at the same time share one attempt. */
export function loadStore(store: Store): Promise<MessageError | undefined> | undefined {
  if (store.messages) return undefined;
  return (store.loading ??= attempt(store).finally(() => (store.loading = undefined)));
}

async function attempt(store: Store): Promise<MessageError | undefined> {
  const { locale, loader } = store;
  try {
    store.messages = messagesOf(locale, await loader!());
    return undefined;
  } catch (cause) {
    if (isMessageError(cause) && cause.is('load-failed')) return cause;
    const detail = (cause as Error | undefined)?.message ?? show(cause);
    return catalogError('load-failed', `The locale ${locale} failed to load: ${detail}`, {
      locale,
      cause,
    });
  }
}
