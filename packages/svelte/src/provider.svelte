<script lang="ts">
  import type { MessageSource, PackedLocale, PackedOptions } from '@mf2kit/packed';
  import { setContext, untrack } from 'svelte';
  import { NO_MESSAGES, warnOfOtherLanguage } from './loading.js';
  import { reactiveTranslator } from './reactive-translator.js';
  import type { Provided, ProviderProps } from './types.js';

  interface Props {
    key: symbol;
    source: MessageSource;
    settings?: PackedOptions;
    props: ProviderProps;
  }

  let { key, source, settings, props }: Props = $props();

  const wanted = $derived(props.locale || props.messages?.[0]?.locale);
  const given = $derived(wanted === props.messages?.[0]?.locale ? props.messages : undefined);

  /** The last request that has its answer. */
  let settled = $state.raw<{ wanted?: string; given?: PackedLocale; packed: PackedLocale }>();
  const isSettled = $derived(!!settled && settled.wanted === wanted && settled.given === given);
  const packed = $derived(
    isSettled ? settled!.packed : (given ?? settled?.packed ?? props.messages),
  );
  let wasEdited = false;

  $effect(() => {
    const request = { wanted, given };
    if (given) settled = { ...request, packed: given };

    // Only the last load counts, in whichever order they end.
    let lastLoad = 0;
    async function refresh(): Promise<void> {
      const thisLoad = ++lastLoad;
      const failures: unknown[] = [];
      const loaded = await source.load(request.wanted).catch((failure) => {
        // After an unmount, `packed` must not be read.
        if (thisLoad !== lastLoad) return NO_MESSAGES;
        failures.push(failure);
        return packed ?? source.load().catch(() => NO_MESSAGES);
      });
      if (thisLoad !== lastLoad) return;
      settled = { ...request, packed: loaded };
      // The translator reports whatever is no pack as `load-failed`, with that as the cause.
      if (failures.length) source.translator(failures as PackedLocale, settings);
      else warnOfOtherLanguage(request.wanted, loaded);
    }

    if (!given || wasEdited) untrack(refresh);
    const unsubscribe = source.load.subscribe?.(() => {
      wasEdited = true;
      refresh();
    });
    return () => {
      lastLoad++;
      unsubscribe?.();
    };
  });

  // A server runs no effect. In a browser, this one runs before the first render.
  let defaultZone = $state<string | undefined>('UTC');
  $effect.pre(() => void (defaultZone = undefined));

  const timeZone = $derived(props.timeZone ?? defaultZone);
  const current = $derived(source.translator(packed!, { ...settings, timeZone }));
  const t = reactiveTranslator(
    () => current,
    () => !given && !isSettled,
  );
  // The context's own props never change.
  untrack(() => setContext<Provided>(key, { t, props }));
</script>

{#if packed}{@render props.children?.()}{/if}
