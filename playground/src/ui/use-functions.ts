import type { Functions } from '@mf2kit/runtime';
import { useEffect, useState } from 'preact/hooks';
import { loadFunctions, type PackageName } from '../functions/packages.js';

interface Loaded {
  functions?: Functions;
  hasFailed?: boolean;
}

/** Gives neither field while the package is on its way. */
export function useFunctions(name: PackageName, locale: string): Loaded {
  const key = `${name} ${locale}`;
  const [loaded, setLoaded] = useState<Loaded & { key: string }>();
  useEffect(() => {
    let isWanted = true;
    loadFunctions(name, locale).then(
      (functions) => isWanted && setLoaded({ key, functions }),
      () => isWanted && setLoaded({ key, hasFailed: true }),
    );
    return () => void (isWanted = false);
  }, [key]);
  return loaded?.key === key ? loaded : {};
}
