import type {
  Catalog,
  FormatArguments,
  MessageId,
  RequestedLocales,
  Translator,
  UntypedMessages,
} from '@mf2kit/runtime/internal';
import {
  createContext,
  createElement,
  useContext,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { renderMessage } from './render.js';
import type { Components, MessageProps, RenderOptions, RichValues } from './types.js';
import { createLocaleHook } from './use-loaded-locale.js';

export interface MessageProviderProps {
  /** Negotiated against the catalogue's locales. Its `-u-` extension is kept, and with `regionalFormats` its region. */
  locale: RequestedLocales;
  /** By default the catalogue's. With neither: UTC on the server and while hydrating, then the user's. */
  timeZone?: string;
  /** The markup that every message may use. */
  components?: Components;
  children?: ReactNode;
}

export interface ReactTranslator<Messages = UntypedMessages> extends Translator<Messages> {
  /** Whether another locale is on its way. Until it is there, this one stays. */
  readonly isLoading: boolean;
  /** As `format`, but to React nodes, with markup and with elements as values. */
  readonly render: <Id extends MessageId<Messages>>(
    id: Id,
    ...args: FormatArguments<RichValues<Messages[Id]>, RenderOptions<Messages>>
  ) => ReactNode;
}

export interface MessageContext<Messages = UntypedMessages> {
  /** Suspends if its first locale is not loaded yet. */
  MessageProvider: (props: MessageProviderProps) => ReactNode;
  useTranslator: () => ReactTranslator<Messages>;
  Message: <Id extends MessageId<Messages>>(props: MessageProps<Messages, Id>) => ReactNode;
}

const subscribeToNothing = () => () => {};

/** Makes a provider, a hook and a component for one catalogue, typed as that is. */
export function createMessageContext<Messages>(
  catalog: Catalog<Messages>,
): MessageContext<Messages>;
export function createMessageContext(catalog: Catalog): MessageContext {
  const Context = createContext<{ client: ReactTranslator; server: ReactTranslator } | undefined>(
    undefined,
  );
  const useLoadedLocale = createLocaleHook(catalog);

  function MessageProvider({
    locale: requested,
    timeZone,
    components,
    children,
  }: MessageProviderProps): ReactNode {
    const wanted = catalog.negotiate(requested);
    const [locale, isLoading] = useLoadedLocale(wanted);
    // The request may have a region or an extension that the catalogue's locale lacks. It is kept
    // while the next locale loads, so that numbers and dates do not change twice.
    const request = String(requested ?? '');
    const [last, setLast] = useState({ locale: wanted, request });
    if (locale === wanted && last.request !== request) setLast({ locale, request });
    const asked = last.locale === locale ? last.request : locale;
    // A fallback of the locale may arrive after it, when a failed load is tried again.
    const isLoaded = catalog.isLoaded(locale);
    const value = useMemo(() => {
      const translatorIn = (zone: string | undefined) =>
        withRender(catalog.get(asked, { timeZone: zone }), components, isLoading);
      const client = translatorIn(timeZone);
      return { client, server: client.timeZone ? client : translatorIn('UTC') };
    }, [asked, isLoaded, isLoading, timeZone, components]);
    return createElement(Context.Provider, { value }, children);
  }

  function useTranslator(): ReactTranslator {
    const value = useContext(Context);
    if (!value)
      throw new Error(
        'Messages need the MessageProvider of the same createMessageContext above them.',
      );
    // Each reader leaves the server's zone on its own, since parts of a page may hydrate later.
    return useSyncExternalStore(
      subscribeToNothing,
      () => value.client,
      () => value.server,
    );
  }

  function Message({ id, values, ...options }: MessageProps<UntypedMessages, string>): ReactNode {
    return useTranslator().render(id, values, options);
  }

  return { MessageProvider, useTranslator, Message };
}

const withRender = (
  translator: Translator,
  shared: Components | undefined,
  isLoading: boolean,
): ReactTranslator => ({
  ...translator,
  isLoading,
  render: (id: string, values?: object, options?: RenderOptions) =>
    renderMessage(translator, id, values, {
      ...options,
      components: { ...shared, ...options?.components },
    }),
});
