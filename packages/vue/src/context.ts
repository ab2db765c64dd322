import type { MessageSource, PackedLocale, PackedOptions, UntypedMessages } from '@mf2kit/packed';
import {
  computed,
  defineComponent,
  getCurrentInstance,
  inject,
  onMounted,
  provide,
  shallowRef,
  ssrContextKey,
  type InjectionKey,
  type PublicProps,
  type VNode,
} from 'vue';
import { renderMessage } from './nodes.js';
import { reactiveTranslator } from './reactive-translator.js';
import type { MarkupProps, MessageProps, ProviderProps, VueTranslate } from './types.js';
import { useLocale } from './use-locale.js';

export interface PackedContext<Messages = UntypedMessages> {
  MessageProvider: new () => {
    $props: ProviderProps & PublicProps;
    $slots: { default?: () => VNode[] };
  };
  useTranslator: () => VueTranslate<Messages>;
  Message: new <Id extends keyof Messages & string>(
    props: MessageProps<Messages, Id> & PublicProps,
  ) => {
    $props: MessageProps<Messages, Id> & PublicProps;
    $slots: Record<string, (props: MarkupProps) => VNode[]>;
  };
}

interface Provided {
  t: VueTranslate;
  props: ProviderProps;
}

/** Makes a provider, a composable and a component for an optimised catalogue, typed as that is. */
export function createPackedContext<Messages>(
  source: MessageSource<Messages>,
  settings?: Omit<PackedOptions, 'timeZone'>,
): PackedContext<Messages>;
export function createPackedContext(
  { load, translator }: MessageSource,
  settings?: PackedOptions,
): Record<keyof PackedContext, unknown> {
  const key: InjectionKey<Provided> = Symbol();

  // The translator reports whatever is no pack as `load-failed`, with that as the cause.
  const report = (failure: unknown) => void translator([failure] as PackedLocale, settings);

  const MessageProvider = defineComponent(
    (props: ProviderProps, { slots }) => {
      const isServer = !!inject(ssrContextKey, null);
      // A component has an element before it is mounted only if it is being hydrated.
      const defaultZone = shallowRef(
        isServer || getCurrentInstance()!.vnode.el ? 'UTC' : undefined,
      );
      onMounted(() => (defaultZone.value = undefined));

      const { packed, isLoading } = useLocale(props, load, report, isServer);
      const current = computed(() =>
        translator(packed.value!, { ...settings, timeZone: props.timeZone ?? defaultZone.value }),
      );
      provide(key, { t: reactiveTranslator(current, isLoading), props });
      return () => packed.value && slots.default?.();
    },
    { name: 'MessageProvider', props: ['locale', 'messages', 'timeZone', 'components'] },
  );

  function useProvided(): Provided {
    const provided = inject(key, null);
    if (provided) return provided;
    throw new Error(
      'Call useTranslator in setup, and use it and Message below the MessageProvider of the same createPackedContext.',
    );
  }

  const Message = defineComponent(
    (props: MessageProps<UntypedMessages, string>, { slots }) => {
      const { t, props: shared } = useProvided();
      return () => {
        const components = { ...shared.components, ...props.components };
        return renderMessage(t, props.id, props.values, components, slots);
      };
    },
    { name: 'Message', props: ['id', 'values', 'components'] },
  );

  return { MessageProvider, useTranslator: () => useProvided().t, Message };
}
