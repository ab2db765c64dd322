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
  /** The formats of the translator that used it last, and what was prepared for those. */
  latestFormats?: UserFormats;
  latest?: PreparedMessage;
}

/** Every field is set, so that all found messages have one shape, which engines read faster. */
export const foundMessage = (id: string, locale: string, valid: ValidMessage): FoundMessage => ({
  id,
  locale,
  valid,
  text: undefined,
  first: undefined,
  latestFormats: undefined,
  latest: undefined,
});

export type Prepare = (message: FoundMessage, formats: UserFormats) => PreparedMessage;

function estimateBytes(model: Message): number {
  const patterns =
    model.type === 'select' ? model.variants.map(({ value }) => value) : [model.pattern];
  const parts = patterns.reduce((sum, { length }) => sum + length, model.declarations.length);
  return BYTES_PER_MESSAGE + parts * BYTES_PER_PART;
}

/**
 * Prepares the messages of one catalogue. Each message keeps its first and its latest result. The
 * others share one cache, which starts over when it is full, so memory stays flat over zones and regions.
 */
export function createPreparer({ functions, bidiIsolation, recover }: CatalogOptions): Prepare {
  const cache = new Map<string, Map<FoundMessage, PreparedMessage>>();
  let bytes = 0;

  const prepare: Prepare = ({ id, valid }, formats) =>
    prepareMessage(localeToFormatIn(valid.locale, formats), valid.model, {
      id,
      timeZone: formats.timeZone,
      bidiIsolation,
      recover,
      sourceText: valid.sourceText,
      functions: valid.functions ? { ...valid.functions, ...functions } : functions,
    });

  function fromCache(message: FoundMessage, formats: UserFormats): PreparedMessage {
    let cached = cache.get(formats.key);
    if (!cached) {
      cache.set(formats.key, (cached = new Map()));
      bytes += BYTES_PER_FORMATS + formats.key.length * 2;
    }
    let found = cached.get(message);
    if (found) return found;
    cached.set(message, (found = prepare(message, formats)));
    bytes += estimateBytes(message.valid.model);
    if (bytes > MAX_BYTES) {
      cache.clear();
      bytes = 0;
    }
    return found;
  }

  return (message, formats) => {
    const first = (message.first ??= { formats, prepared: prepare(message, formats) });
    if (first.prepared.text !== undefined) message.text = first.prepared;
    message.latest =
      first.formats.key === formats.key ? first.prepared : fromCache(message, formats);
    message.latestFormats = formats;
    return message.latest;
  };
}
