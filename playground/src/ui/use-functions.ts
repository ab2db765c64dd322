import type { Functions } from '@mf2kit/runtime';
import { useEffect, useState } from 'preact/hooks';
import { loadFunctions, PACKAGES, type PackageName, type Usage } from '../functions/packages.js';

interface Loaded {
  functions?: Functions;
  usage?: Usage;
  hasFailed?: boolean;
}

/** Gives no field while the package is on its way. */
export function useFunctions(name: PackageName, locale: string): Loaded {
  const key = `${name} ${locale}`;
  const [loaded, setLoaded] = useState<Loaded & { key: string }>();
  useEffect(() => {
    let isWanted = true;
    Promise.all([loadFunctions(name, locale), PACKAGES[name].usage?.(locale)]).then(
      ([functions, usage]) => isWanted && setLoaded({ key, functions, usage }),
      () => isWanted && setLoaded({ key, hasFailed: true }),
    );
    return () => void (isWanted = false);
  }, [key]);
  return loaded?.key === key ? loaded : {};
}
