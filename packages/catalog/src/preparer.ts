import type { Message } from '@mf2kit/runtime';
import { prepareMessage, type PreparedMessage } from '@mf2kit/runtime/internal';
import type { ValidMessage } from './read-message.js';
import type { CatalogOptions } from './types.js';
import { localeToFormatIn, type UserFormats } from './user-formats.js';

// Estimates in bytes, from measurements on V8. A zone brings `Intl` formatters of its own.
const MAX_BYTES = 8_000_000;
const BYTES_PER_FORMATS = 60_000;
const BYTES_PER_MESSAGE = 500;
const BYTES_PER_PART = 700;

/** A message that a translator may format. */
export interface FoundMessage {
  id: string;
  /** The locale of the catalogue that holds it. */
  locale: string;
  valid: ValidMessage;
  /** Once it is prepared, if it is only text. */
  text?: PreparedMessage;
  /** Prepared for its first user. Most apps have one time zone, and need no more than this. */
  first?: { formats: UserFormats; prepared: PreparedMessage };
}

/** Every field is set, so that all found messages have one shape, which engines read faster. */
export const foundMessage = (id: string, locale: string, valid: ValidMessage): FoundMessage => ({
  id,
  locale,
  valid,
  text: undefined,
  first: undefined,
});

export type Prepare = (message: FoundMessage, formats: UserFormats) => PreparedMessage;

function estimateBytes(model: Message): number {
  const patterns =
    model.type === 'select' ? model.variants.map(({ value }) => value) : [model.pattern];
  const parts = patterns.reduce((sum, { length }) => sum + length, model.declarations.length);
  return BYTES_PER_MESSAGE + parts * BYTES_PER_PART;
}

/**
 * Prepares the messages of one catalogue. Beyond each message's first, the results share one cache,
 * which starts over when it is full. So memory stays flat whatever zones and regions users ask for.
 */
export function createPreparer({ functions, bidiIsolation, recover }: CatalogOptions): Prepare {
  const cache = new Map<string, Map<FoundMessage, PreparedMessage>>();
  let bytes = 0;
  // A page formats many messages in a row, so this saves building the key for each.
  let lastFormats: UserFormats | undefined;
  let lastCached: Map<FoundMessage, PreparedMessage>;

  const prepare: Prepare = ({ id, valid }, formats) =>
    prepareMessage(localeToFormatIn(valid.locale, formats), valid.model, {
      id,
      timeZone: formats.timeZone,
      bidiIsolation,
      recover,
      sourceText: valid.sourceText,
      functions: valid.functions ? { ...valid.functions, ...functions } : functions,
    });

  function cachedFor(formats: UserFormats): Map<FoundMessage, PreparedMessage> {
    if (formats === lastFormats) return lastCached;
    const key =
      formats.timeZone === undefined ? formats.locale : `${formats.locale} ${formats.timeZone}`;
    let cached = cache.get(key);
    if (!cached) {
      cache.set(key, (cached = new Map()));
      bytes += BYTES_PER_FORMATS + key.length * 2;
    }
    lastFormats = formats;
    return (lastCached = cached);
  }

  const prepareAgain: Prepare = (message, formats) => {
    const cached = cachedFor(formats);
    let prepared = cached.get(message);
    if (prepared) return prepared;
    cached.set(message, (prepared = prepare(message, formats)));
    bytes += estimateBytes(message.valid.model);
    if (bytes > MAX_BYTES) {
      cache.clear();
      bytes = 0;
      lastFormats = undefined;
    }
    return prepared;
  };

  const prepareFirst: Prepare = (message, formats) => {
    const prepared = prepare(message, formats);
    message.first = { formats, prepared };
    if (prepared.text !== undefined) message.text = prepared;
    return prepared;
  };

  return (message, formats) => {
    const { first } = message;
    if (!first) return prepareFirst(message, formats);
    const fits =
      first.formats.timeZone === formats.timeZone && first.formats.locale === formats.locale;
    return fits ? first.prepared : prepareAgain(message, formats);
  };
}
