import type { MessageSource, PackedLocale } from '@mf2kit/packed';
import { shallowRef, toRaw, watch, type Ref } from 'vue';
import type { ProviderProps } from './types.js';

declare const console: { warn(text: string): void };

/** Shows each message as its id. */
const NO_MESSAGES: PackedLocale = [
  { version: 1, locale: 'und', dir: 'ltr', table: [], messages: {} },
];

/** `load` gives the source locale for a tag that it does not know, such as `pl-PL` for `pl`. */
function warnOfOtherLanguage(wanted: string | undefined, [first]: PackedLocale): void {
  if (wanted && first && wanted.split('-')[0] !== first.locale.split('-')[0])
    console.warn(
      `The catalogue has no locale "${wanted}". Give MessageProvider the result of negotiate().`,
    );
}

/** The messages to show for a provider's props, and whether others are on their way. */
export function useLocale(
  props: ProviderProps,
  load: MessageSource['load'],
  report: (failure: unknown) => void,
  isServer: boolean,
): { packed: Ref<PackedLocale | undefined>; isLoading: Ref<boolean> } {
  const packed = shallowRef(toRaw(props.messages));
  const isLoading = shallowRef(false);
  let wasEdited = false;

  watch(
    [() => props.locale, () => toRaw(props.messages)],
    ([locale, messages], _, onCleanup) => {
      const wanted = locale || messages?.[0]?.locale;
      const isGiven = !!messages && wanted === messages[0]?.locale;
      if (isGiven) packed.value = messages;
      isLoading.value = !isGiven;
      if (isServer) return;

      // Only the last load counts, in whichever order they end.
      let lastLoad = 0;
      async function refresh(): Promise<void> {
        const thisLoad = ++lastLoad;
        const failures: unknown[] = [];
        const loaded = await load(wanted).catch((failure) => {
          failures.push(failure);
          return packed.value ?? load().catch(() => NO_MESSAGES);
        });
        if (thisLoad !== lastLoad) return;
        packed.value = loaded;
        isLoading.value = false;
        if (failures.length) report(failures[0]);
        else warnOfOtherLanguage(wanted, loaded);
      }

      if (!isGiven || wasEdited) void refresh();
      const unsubscribe = load.subscribe?.(() => {
        wasEdited = true;
        void refresh();
      });
      onCleanup(() => {
        lastLoad++;
        unsubscribe?.();
      });
    },
    { immediate: true },
  );
  return { packed, isLoading };
}
