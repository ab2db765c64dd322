import { MessageError, type ErrorHandler } from '@mf2kit/runtime';
import { canonicalLocale, memoize, show } from '@mf2kit/runtime/internal';
import { catalogError, warnOnce } from './errors.js';
import { fallbackChain, negotiate } from '@mf2kit/runtime/internal';
import { createResolver } from './resolver.js';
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

/** Headers are keys of a cache, so their length is bounded like their number. */
const MAX_HEADER = 1000;

/**
 * Gives messages by id and locale. It knows only the `functions` and the `parse` that it is given.
 * Throws `bad-locale` if a locale is meaningless or given twice, or the source locale is not given.
 */
export function createCatalog<Messages = UntypedMessages>(
  options: CatalogOptions,
): Catalog<Messages> {
  const sourceLocale = canonicalLocale(options.sourceLocale ?? 'en');
  const stores = createStores(options.locales, sourceLocale);
  const locales = Object.freeze([...stores.keys()]);
  const defaultHandler = options.onError ?? warnOnce();

  const bestFor = memoize((header: string) => negotiate(header, locales, sourceLocale, {}).locale);
  const best = (requested: RequestedLocales) =>
    bestFor(String(requested ?? '').slice(0, MAX_HEADER));
  const chainOf = memoize((locale: string) =>
    fallbackChain(locale, locales, sourceLocale).map((each) => stores.get(each)!),
  );
  const resolverFor = memoize((locale: string, loaded: string[], timeZone: string | undefined) =>
    createResolver(
      locale,
      loaded.map((each) => stores.get(each)!),
      sourceLocale,
      timeZone,
      options,
    ),
  );

  /** The chain as far as it is needed: a compiled locale has the rest inside it. */
  function neededFor(locale: string): Store[] {
    const chain = chainOf(locale);
    const last = chain.findIndex((store) => store.messages && store.loader?.hasFallbacks);
    return last < 0 ? chain : chain.slice(0, last + 1);
  }

  function translatorFor(
    locale: string,
    given: TranslatorOptions | undefined,
  ): Translator<Messages> {
    const loaded = neededFor(locale).flatMap((store) => (store.messages ? store.locale : []));
    const resolver = resolverFor(loaded[0] ?? locale, loaded, given?.timeZone ?? options.timeZone);
    return createTranslator(resolver, given?.onError ?? defaultHandler) as Translator<Messages>;
  }

  async function loadChain(locale: string, onError: ErrorHandler): Promise<void> {
    const waiting = [...chainOf(locale)];
    while (waiting.length) {
      // All load at once, but what comes after a compiled locale is fetched only if that fails.
      const count = waiting.findIndex((store) => store.loader?.hasFallbacks) + 1;
      const batch = waiting.splice(0, count || waiting.length);
      for (const error of await Promise.all(batch.map(loadStore))) if (error) onError(error);
      if (batch.at(-1)!.messages) return;
    }
  }

  return Object.freeze<Catalog<Messages>>({
    locales,
    sourceLocale,
    negotiate: best,
    isLoaded: (requested) => neededFor(best(requested)).every((store) => store.messages),
    async load(requested, given) {
      const locale = best(requested);
      await loadChain(locale, given?.onError ?? defaultHandler);
      return translatorFor(locale, given);
    },
    get(requested, given) {
      const wanted = best(requested);
      const translator = translatorFor(wanted, given);
      const locale = neededFor(wanted).find((store) => !store.messages)?.locale;
      if (locale) {
        const suggestion = `await catalog.load(${show(wanted)}) first`;
        translator.onError(
          catalogError('load-failed', `The locale ${locale} is not loaded`, { locale, suggestion }),
        );
      }
      return translator;
    },
  });
}

function createStores(
  locales: CatalogOptions['locales'],
  sourceLocale: string,
): Map<string, Store> {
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
