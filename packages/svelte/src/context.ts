import type { MessageSource, PackedOptions, UntypedMessages } from '@mf2kit/packed';
import {
  getContext,
  type Component,
  type ComponentConstructorOptions,
  type ComponentInternals,
  type SvelteComponent,
} from 'svelte';
import MessageComponent from './message.svelte';
import ProviderComponent from './provider.svelte';
import type { MessageProps, Provided, ProviderProps, SvelteTranslate } from './types.js';

export interface PackedContext<Messages = UntypedMessages> {
  MessageProvider: Component<ProviderProps>;
  useTranslator: () => SvelteTranslate<Messages>;
  Message: {
    <Id extends keyof Messages & string>(
      internals: ComponentInternals,
      props: MessageProps<Messages, Id>,
    ): object;
    /** Only for `svelte-check`, which infers a generic component's props from this signature. */
    new <Id extends keyof Messages & string>(
      options: ComponentConstructorOptions<MessageProps<Messages, Id>>,
    ): SvelteComponent<MessageProps<Messages, Id>>;
  };
}

/** Makes a provider, `useTranslator` and a component for an optimised catalogue, typed as that is. */
export function createPackedContext<Messages>(
  source: MessageSource<Messages>,
  settings?: Omit<PackedOptions, 'timeZone'>,
): PackedContext<Messages>;
export function createPackedContext(
  source: MessageSource,
  settings?: PackedOptions,
): Record<keyof PackedContext, unknown> {
  const key = Symbol();

  function useProvided(): Provided {
    const provided = getContext<Provided | undefined>(key);
    if (provided) return provided;
    throw new Error(
      'Use useTranslator and Message below the MessageProvider of the same createPackedContext.',
    );
  }

  // The app's props go on as one object: a copy of them would not be reactive.
  return {
    MessageProvider: (internals: ComponentInternals, props: ProviderProps) =>
      ProviderComponent(internals, { key, source, settings, props }),
    useTranslator: () => useProvided().t,
    Message: (internals: ComponentInternals, props: MessageProps<UntypedMessages, string>) =>
      MessageComponent(internals, { provided: useProvided(), props }),
  };
}
