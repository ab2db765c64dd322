import type { Translate } from '@mf2kit/packed';
import type { SvelteTranslate } from './types.js';

/** One `t` for good, which hands each call and each read to the current one. */
export function reactiveTranslator(
  current: () => Translate,
  isLoading: () => boolean,
): SvelteTranslate {
  const t = (id: string, values: object, options?: object) => current()(id, values, options);
  for (const name of ['locale', 'dir', 'timeZone', 'bidiIsolation', 'onError'] as const)
    Object.defineProperty(t, name, { get: () => current()[name] });
  return Object.assign(Object.defineProperty(t, 'isLoading', { get: isLoading }), {
    has: (id: string) => current().has(id),
    scope(namespace: string) {
      let outer: Translate | undefined;
      let scoped: Translate;
      return reactiveTranslator(() => {
        if (outer !== current()) scoped = (outer = current()).scope(namespace);
        return scoped;
      }, isLoading);
    },
  }) as SvelteTranslate;
}
