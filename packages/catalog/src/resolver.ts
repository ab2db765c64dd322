import type { MessageError } from '@mf2kit/runtime';
import { memoize, show } from '@mf2kit/runtime/internal';
import { prepareMessage, type PreparedMessage } from '@mf2kit/runtime/prepared';
import { catalogError } from './errors.js';
import { parentLocales, sharesWriting } from '@mf2kit/runtime/internal';
import { findMessage } from './find-message.js';
import { readMessage, type Reading, type ValidMessage } from './read-message.js';
import type { Store } from './store.js';
import type { CatalogMessage, CatalogOptions } from './types.js';

/** The message to format for an id, if there is one, and what went wrong on the way to it. */
export interface Resolution {
  message?: PreparedMessage;
  /** The locale that the message stands in. */
  locale: string;
  errors: MessageError[];
}

/** Finds and prepares messages along one chain of loaded locales, in one time zone. */
export interface Resolver {
  locale: string;
  timeZone: string | undefined;
  byId(id: string): Resolution;
  byDefault(id: string, message: CatalogMessage): Resolution;
}

export function createResolver(
  locale: string,
  chain: readonly Store[],
  sourceLocale: string,
  timeZone: string | undefined,
  { functions, bidiIsolation, recover, parse }: CatalogOptions,
): Resolver {
  // A regional locale holds only what differs, so a message of its parent is no gap.
  const ownLocales = [
    locale,
    ...parentLocales(
      locale,
      chain.map((store) => store.locale),
    ),
  ];
  const resolutions = new Map<string, Resolution>();

  function prepare(id: string, found: ValidMessage): PreparedMessage {
    // An inherited message shows the region's numbers and dates. One in another language keeps its rules.
    const formatIn = sharesWriting(found.locale, locale) ? locale : found.locale;
    return prepareMessage(formatIn, found.model, {
      id,
      timeZone,
      bidiIsolation,
      recover,
      sourceText: found.sourceText,
      functions: found.functions ? { ...found.functions, ...functions } : functions,
    });
  }

  function read(
    { locale: storeLocale, messages, readings }: Store,
    id: string,
  ): Reading | undefined {
    let reading = readings.get(id);
    if (!reading) {
      const given = findMessage(messages!, id);
      if (given !== undefined)
        readings.set(id, (reading = readMessage(given, id, storeLocale, parse)));
    }
    return reading;
  }

  function resolve(id: string): Resolution {
    const resolution: Resolution = { locale, errors: [] };
    let isOwn = false;
    for (const store of chain) {
      const reading = read(store, id);
      if (!reading) continue;
      isOwn ||= ownLocales.includes(store.locale);
      if ('model' in reading) {
        resolution.message = prepare(id, reading);
        resolution.locale = store.locale;
        break;
      }
      resolution.errors.push(reading);
    }
    // Only ids that the catalogue has are kept, so that made-up ones cannot fill the memory.
    if (resolution.message || resolution.errors.length) resolutions.set(id, resolution);
    if (!isOwn) {
      const instead = resolution.message ? `, so that of ${resolution.locale} is used` : '';
      const reason = `The locale ${locale} has no message ${show(id)}${instead}`;
      resolution.errors.unshift(catalogError('missing-message', reason, { id, locale }));
    }
    return resolution;
  }

  function byDefault(id: string, given: CatalogMessage): Resolution {
    const reading = readMessage(given, id, sourceLocale, parse);
    return 'model' in reading
      ? { locale: sourceLocale, message: prepare(id, reading), errors: [] }
      : { locale: sourceLocale, errors: [reading] };
  }
  const byDefaultSource = memoize(byDefault);

  return {
    locale,
    timeZone,
    byId: (id) => resolutions.get(id) ?? resolve(id),
    byDefault: (id, given) => (typeof given === 'string' ? byDefaultSource : byDefault)(id, given),
  };
}
