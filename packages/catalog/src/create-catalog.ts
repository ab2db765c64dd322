import {
  canonicalLocale,
  memoize,
  MessageError,
  showValue,
  type ErrorHandler,
} from '@mf2kit/runtime';
import { fallbackChain, negotiate, type LocaleMatch } from '@mf2kit/runtime/internal';
import { catalogError, warnOnce } from './errors.js';
import { readFallbacks } from './fallbacks.js';
import { createPackedFormatter } from './packed.js';
import { createPreparer } from './preparer.js';
import { createResolver, type Resolver } from './resolver.js';
import { createStore, loadStore, type Store } from './store.js';
import { createTranslator } from './translator.js';
import type {
  Catalog,
  CatalogOptions,
  RequestedLocales,
  Translator,
  TranslatorOptions,
  UntypedMessages,
} from './types.js';
import { userFormats } from './user-formats.js';

/** Headers are the keys of a cache, so a long one is cut short. */
const MAX_HEADER = 1000;

/**
 * Gives messages by id and locale. It knows only the `functions` and the `parse` that it is given.
 * Throws `bad-locale` if a locale is meaningless or given twice, or one that is named is not given.
 */
export function createCatalog<Messages = UntypedMessages>(
  options: CatalogOptions,
): Catalog<Messages> {
  const sourceLocale = canonicalLocale(options.sourceLocale ?? 'en');
  const stores = createStores(options, sourceLocale);
  const locales = Object.freeze([...stores.keys()]);
  const defaultHandler = options.onError ?? warnOnce();

  const fallbacks = readFallbacks(options.fallbacks, locales);
  const prepare = createPreparer(options);
  const formatPacked = createPackedFormatter(options);
  const { regionalFormats, fallbackOnError } = options;

  const matchHeader = memoize((header: string) =>
    negotiate(header, locales, sourceLocale, fallbacks),
  );
  const match = (requested: RequestedLocales): LocaleMatch =>
    matchHeader(String(requested ?? '').slice(0, MAX_HEADER));
  const chainOf = memoize((locale: string) =>
    fallbackChain(locale, locales, sourceLocale, fallbacks).map((each) => stores.get(each)!),
  );
  // Resolvers are kept, since they hold the prepared messages. A locale has a few at most.
  const resolvers = new Map<string, Resolver>();

  /** The fallback chain up to the first loaded compiled locale, which includes its own fallbacks. */
  function neededFor(locale: string): Store[] {
    const chain = chainOf(locale);
    const last = chain.findIndex((store) => store.messages && store.loader?.hasFallbacks);
    return last < 0 ? chain : chain.slice(0, last + 1);
  }

  function resolverFor(locale: string): Resolver {
    const loaded = neededFor(locale).filter((store) => store.messages);
    const key = loaded.map((store) => store.locale).join() || `${locale} unloaded`;
    let resolver = resolvers.get(key);
    if (!resolver) {
      resolver = createResolver(loaded[0]?.locale ?? locale, loaded, sourceLocale, options);
      resolvers.set(key, resolver);
    }
    return resolver;
  }

  function translatorFor(
    { locale, requested }: LocaleMatch,
    given: TranslatorOptions | undefined,
  ): Translator<Messages> {
    const resolver = resolverFor(locale);
    const timeZone = given?.timeZone ?? options.timeZone;
    return createTranslator({
      resolver,
      prepare,
      formatPacked,
      formats: userFormats(resolver.locale, requested, timeZone, regionalFormats),
      onError: given?.onError ?? defaultHandler,
      fallbackOnError,
    }) as Translator<Messages>;
  }

  async function loadChain(locale: string, onError: ErrorHandler): Promise<void> {
    const waiting = [...chainOf(locale)];
    while (waiting.length) {
      // Locales load in parallel. Those after a compiled locale load only if it fails.
      const count = waiting.findIndex((store) => store.loader?.hasFallbacks) + 1;
      const batch = waiting.splice(0, count || waiting.length);
      for (const error of await Promise.all(batch.map(loadStore))) if (error) onError(error);
      if (batch[batch.length - 1]!.messages) return;
    }
  }

  return Object.freeze<Catalog<Messages>>({
    locales,
    sourceLocale,
    negotiate: (requested) => match(requested).locale,
    isLoaded: (requested) => neededFor(match(requested).locale).every((store) => store.messages),
    async load(requested, given) {
      const wanted = match(requested);
      await loadChain(wanted.locale, given?.onError ?? defaultHandler);
      return translatorFor(wanted, given);
    },
    get(requested, given) {
      const wanted = match(requested);
      const translator = translatorFor(wanted, given);
      const locale = neededFor(wanted.locale).find((store) => !store.messages)?.locale;
      if (locale) {
        const suggestion = `await catalog.load(${showValue(wanted.locale)}) first`;
        translator.onError(
          catalogError('load-failed', `The locale ${locale} is not loaded`, { locale, suggestion }),
        );
      }
      return translator;
    },
  });
}

function createStores({ locales }: CatalogOptions, sourceLocale: string): Map<string, Store> {
  const stores = new Map<string, Store>();
  for (const [written, given] of Object.entries(locales ?? {})) {
    const locale = canonicalLocale(written);
    if (stores.has(locale))
      throw new MessageError('bad-locale', `The locale ${locale} is given twice`, { locale });
    stores.set(locale, createStore(locale, given));
  }
  if (stores.has(sourceLocale)) return stores;
  throw new MessageError('bad-locale', `The source locale ${sourceLocale} is not in locales`, {
    locale: sourceLocale,
    suggestion: stores.size
      ? `add it, or set sourceLocale to one of ${[...stores.keys()].join(', ')}`
      : undefined,
  });
}
