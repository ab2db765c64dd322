import type { Catalog } from '@mf2kit/runtime/internal';
import { useEffect, useState } from 'react';

/** How long a failed first load is remembered, so that React's next try renders the fallback. */
const FAILURE_LIFETIME_MS = 5000;

interface FirstLoad {
  promise?: Promise<void>;
  /** The locale that the load fell back to, or the wanted one. */
  locale?: string;
  error?: { thrown: unknown };
  expires: number;
}

/** Gives a hook with the locale to show now for a wanted one, and whether that one is on its way. */
export function createLocaleHook(
  catalog: Catalog,
): (wanted: string) => [locale: string, isLoading: boolean] {
  // A component that suspends on its first render keeps no state, so this is kept outside it.
  const firstLoads = new Map<string, FirstLoad>();

  function suspendFor(wanted: string): string {
    if (catalog.isLoaded(wanted)) return wanted;
    const known = firstLoads.get(wanted);
    if (known && Date.now() < known.expires) {
      if (known.locale) return known.locale;
      throw known.error ? known.error.thrown : known.promise;
    }
    const settle = (result: Partial<FirstLoad>) =>
      void firstLoads.set(wanted, { ...result, expires: Date.now() + FAILURE_LIFETIME_MS });
    const promise = catalog.load(wanted).then(
      ({ locale }) => settle({ locale }),
      (thrown) => settle({ error: { thrown } }),
    );
    firstLoads.set(wanted, { promise, expires: Infinity });
    throw promise;
  }

  return function useLoadedLocale(wanted) {
    const [shown, setShown] = useState(() => ({ wanted, locale: suspendFor(wanted) }));
    const isLoaded = catalog.isLoaded(wanted);
    if (isLoaded && (shown.wanted !== wanted || shown.locale !== wanted))
      setShown({ wanted, locale: wanted });

    useEffect(() => {
      if (isLoaded) return undefined;
      let isCurrent = true;
      catalog.load(wanted).then(
        ({ locale }) => isCurrent && setShown({ wanted, locale }),
        // Only a strict `onError` rejects. Thrown during a render, it reaches an error boundary.
        (thrown) =>
          isCurrent &&
          setShown(() => {
            throw thrown;
          }),
      );
      return () => void (isCurrent = false);
    }, [wanted, isLoaded]);

    return isLoaded ? [wanted, false] : [shown.locale, shown.wanted !== wanted];
  };
}
