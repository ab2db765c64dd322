import { memoize, parentLocales, showValue, type MessageError } from '@mf2kit/runtime';
import { catalogError } from './errors.js';
import { findMessage } from './find-message.js';
import { foundMessage, type FoundMessage } from './preparer.js';
import { readMessage, type Reading } from './read-message.js';
import type { Store } from './store.js';
import type { CatalogMessage, CatalogOptions } from './types.js';

/** The message to format for an id, if there is one, and what went wrong on the way to it. */
export interface Resolution {
  message?: FoundMessage;
  errors: MessageError[];
  /** The same id in the rest of the chain, once `after` has looked for it. */
  next?: Resolution;
}

/** Finds messages along one chain of loaded locales. */
export interface Resolver {
  locale: string;
  byId(id: string): Resolution;
  byDefault(id: string, message: CatalogMessage): Resolution;
  /** Looks for a message that `byId` found in the later locales of the chain. */
  after(resolution: Resolution): Resolution;
}

export function createResolver(
  locale: string,
  chain: readonly Store[],
  sourceLocale: string,
  { parse, emptyTranslations }: CatalogOptions,
): Resolver {
  const locales = chain.map((store) => store.locale);
  // A regional locale holds only what differs, so a message from its parent is not reported as missing.
  const ownLocales = [locale, ...parentLocales(locale, locales)];
  const sourceMessages = chain[locales.indexOf(sourceLocale)]?.messages;
  const resolutions = new Map<string, Resolution>();

  function read(store: Store, id: string): Reading | undefined {
    let reading = store.readings.get(id);
    if (reading) return reading;
    const given = findMessage(store.messages!, id, sourceMessages);
    if (given === undefined) return undefined;
    const isUntranslated =
      given === '' &&
      emptyTranslations === 'missing' &&
      findMessage(sourceMessages ?? {}, id) !== '';
    if (isUntranslated) return undefined;
    store.readings.set(id, (reading = readMessage(given, id, store.locale, parse)));
    return reading;
  }

  function search(id: string, stores: readonly Store[]): Resolution {
    const errors: MessageError[] = [];
    for (const store of stores) {
      const reading = read(store, id);
      if (!reading) continue;
      if ('model' in reading) return { message: foundMessage(id, store.locale, reading), errors };
      errors.push(reading);
    }
    return { message: undefined, errors };
  }

  function resolve(id: string): Resolution {
    const resolution = search(id, chain);
    const { message, errors } = resolution;
    // Only ids that the catalogue has are kept, so that made-up ones cannot fill the memory.
    if (message || errors.length) resolutions.set(id, resolution);
    if (![message, ...errors].some((found) => ownLocales.includes(found?.locale ?? ''))) {
      const instead = message ? `, so that of ${message.locale} is used` : '';
      const reason = `The locale ${locale} has no message ${showValue(id)}${instead}`;
      errors.unshift(catalogError('missing-message', reason, { id, locale }));
    }
    return resolution;
  }

  function byDefault(id: string, given: CatalogMessage): Resolution {
    const reading = readMessage(given, id, sourceLocale, parse);
    return 'model' in reading
      ? { message: foundMessage(id, sourceLocale, reading), errors: [] }
      : { message: undefined, errors: [reading] };
  }
  const byDefaultSource = memoize(byDefault);

  return {
    locale,
    byId: (id) => resolutions.get(id) ?? resolve(id),
    byDefault: (id, given) => (typeof given === 'string' ? byDefaultSource : byDefault)(id, given),
    after(resolution) {
      const { id, locale: foundIn } = resolution.message!;
      return (resolution.next ??= search(id, chain.slice(locales.indexOf(foundIn) + 1)));
    },
  };
}
