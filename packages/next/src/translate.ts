import { settings, shared, translator } from '@mf2kit/next/catalog';
import type { PackedError, PackedLocale } from '@mf2kit/packed';
import type { NextTranslate } from './types.js';

type Host = { process?: { env?: { NEXT_PHASE?: string } } };

const isBuilding = (): boolean =>
  (globalThis as Host).process?.env?.NEXT_PHASE === 'phase-production-build';

/**
 * Makes `t`, in the same way on the server and in the browser.
 * @param advice What to do about a missing message.
 */
export function createTranslate(
  packed: PackedLocale,
  timeZone: string,
  advice: string,
): NextTranslate {
  function onError(error: PackedError): void {
    if (error.type === 'missing-message') {
      error.message = `There is no message ${JSON.stringify(error.id)}. ${advice}`;
      // Types do not see a computed id, a JavaScript app, or a namespace that was not handed over.
      if (isBuilding()) throw error;
    }
    (shared.onError ?? console.warn)(error);
  }

  // `renderPacked` reads the shared components from `t`.
  const { components } = shared;
  const options = { timeZone, bidiIsolation: settings.bidiIsolation, onError, components };
  return translator(packed, options) as NextTranslate;
}
