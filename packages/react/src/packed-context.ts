import type {
  MessageArguments,
  MessageSource,
  PackedLocale,
  PackedOptions,
  Translate,
  UntypedMessages,
} from '@mf2kit/packed';
import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import { renderPacked, type NodesOptions } from './nodes.js';
import type { Components, RichValues, ValuesProp } from './types.js';

declare const console: { warn(...data: unknown[]): void };

export interface PackedProviderProps {
  /** The locale to load. Until the first one is there, the provider renders nothing. */
  locale?: string;
  /** A locale that is loaded already, such as one from the server. It shows at once. */
  messages?: PackedLocale;
  /** By default, that of `createPackedContext`, or else the host's. */
  timeZone?: string;
  /** The markup that every message may use. */
  components?: Components;
  children?: ReactNode;
}

export interface ReactTranslate<Messages = UntypedMessages> extends Translate<Messages> {
  /** Whether another locale is on its way. Until it is there, this one stays. */
  readonly isLoading: boolean;
  /** As a call of `t`, but to React nodes, with markup and with elements as values. */
  readonly render: <Id extends keyof Messages & string>(
    id: Id,
    ...args: MessageArguments<RichValues<Messages[Id]>, NodesOptions>
  ) => ReactNode;
}

export type PackedMessageProps<Messages, Id extends keyof Messages> = NodesOptions & {
  id: Id;
} & ValuesProp<Messages[Id]>;

export interface PackedContext<Messages = UntypedMessages> {
  MessageProvider: (props: PackedProviderProps) => ReactNode;
  useTranslator: () => ReactTranslate<Messages>;
  Message: <Id extends keyof Messages & string>(
    props: PackedMessageProps<Messages, Id>,
  ) => ReactNode;
}

/** Makes a provider, a hook and a component for an optimised catalogue, typed as that is. */
export function createPackedContext<Messages>(
  source: MessageSource<Messages>,
  settings?: PackedOptions,
): PackedContext<Messages>;
export function createPackedContext(
  { load, translator }: MessageSource,
  settings: PackedOptions = {},
): PackedContext {
  const Context = createContext<ReactTranslate | undefined>(undefined);

  function MessageProvider({
    locale,
    messages,
    timeZone = settings.timeZone,
    components,
    children,
  }: PackedProviderProps): ReactNode {
    const isGiven = messages && (!locale || locale === messages[0]?.locale);
    const [loaded, setLoaded] = useState<{ locale?: string; packed: PackedLocale }>();

    useEffect(() => {
      if (isGiven) return undefined;
      let isCurrent = true;
      const refresh = () =>
        load(locale)
          .catch((cause) => {
            (settings.onError ?? console.warn)(
              Object.assign(new Error(`load-failed ${locale}`), { type: 'load-failed', cause }),
            );
            return load();
          })
          .then((packed) => isCurrent && setLoaded({ locale, packed }));
      refresh();
      const unsubscribe = load.subscribe?.(refresh);
      return () => {
        isCurrent = false;
        unsubscribe?.();
      };
    }, [locale, isGiven]);

    const packed = isGiven ? messages : (loaded?.packed ?? messages);
    const isLoading = !isGiven && loaded?.locale !== locale;
    const value = useMemo(() => {
      const t = packed && translator(packed, { ...settings, timeZone });
      const render = (id: string, values?: object, options?: NodesOptions) =>
        renderPacked(t!, id, values, {
          ...options,
          components: { ...components, ...options?.components },
        });
      return t && Object.assign(t, { isLoading, render });
    }, [packed, isLoading, timeZone, components]);
    return value && createElement(Context.Provider, { value }, children);
  }

  function useTranslator(): ReactTranslate {
    const t = useContext(Context);
    if (!t) throw new Error('No MessageProvider');
    return t;
  }

  function Message({
    id,
    values,
    ...options
  }: PackedMessageProps<UntypedMessages, string>): ReactNode {
    return useTranslator().render(id, values, options);
  }

  return { MessageProvider, useTranslator, Message };
}
