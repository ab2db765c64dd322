import type { Translate } from '@mf2kit/packed';
import { computed, type Ref } from 'vue';
import type { VueTranslate } from './types.js';

/** One `t` for good, which hands each call and each read to the current one. */
export function reactiveTranslator(
  current: Readonly<Ref<Translate>>,
  isLoading: Readonly<Ref<boolean>>,
): VueTranslate {
  const t = (id: string, values: object, options?: object) => current.value(id, values, options);
  for (const name of ['locale', 'dir', 'timeZone', 'bidiIsolation', 'onError'] as const)
    Object.defineProperty(t, name, { get: () => current.value[name] });
  return Object.assign(Object.defineProperty(t, 'isLoading', { get: () => isLoading.value }), {
    has: (id: string) => current.value.has(id),
    scope: (namespace: string) =>
      reactiveTranslator(
        computed(() => current.value.scope(namespace)),
        isLoading,
      ),
  }) as VueTranslate;
}
