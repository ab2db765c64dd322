import type {
  MessageSource,
  PackedLocale,
  PackedOptions,
  Translate,
  UntypedMessages,
} from '@mf2kit/packed';
import type { ReactNode } from 'react';
// A namespace import makes a smaller bundle than named ones.
import * as React from 'react';
import { renderPacked, type NodesOptions } from './nodes.js';
import { warnOfOtherLanguage, warnOfServerZone } from './packed-warnings.js';
import type { Components, ValuesProp } from './types.js';

// Every bundler of React apps replaces this, as React needs it too.
declare const process: { env: { NODE_ENV?: string } };

export interface PackedProviderProps {
  /** One of the catalogue's locales, as `negotiate` gives it. Until the first one is there, the provider renders nothing. */
  locale?: string;
  /** A locale that is loaded already, such as one from the server. It shows at once. */
  messages?: PackedLocale;
  /** By default, the host's. For server rendering, give the server and the browser the same. */
  timeZone?: string;
  /** The markup that every message may use. */
  components?: Components;
  children?: ReactNode;
}

export interface ReactTranslate<Messages = UntypedMessages> extends Translate<Messages> {
  /** Whether another locale is on its way. Until it is there, this one stays. */
  readonly isLoading: boolean;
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
  settings?: Omit<PackedOptions, 'timeZone'>,
): PackedContext<Messages>;
export function createPackedContext(
  { load, translator }: MessageSource,
  settings: PackedOptions = {},
): PackedContext {
  const Context = React.createContext<ReactTranslate | null>(null);

  function MessageProvider({
    locale,
    messages,
    children,
    ...props
  }: PackedProviderProps): ReactNode {
    const [[shown = messages?.[0]?.locale, packed = messages], setLoaded] = React.useState<
      [string?, PackedLocale?]
    >([]);
    const isLoading = (locale ?? shown) !== shown;

    React.useEffect(() => {
      let isStale: boolean | undefined;
      const refresh = () =>
        load(locale)
          // The translator reports a pack that is none as `load-failed`, and uses those after it.
          .catch(async (failure) => [failure, ...(packed ?? (await load().catch(() => [])))])
          .then((loaded) => isStale || setLoaded([locale, loaded]));
      if (isLoading) refresh();
      if (process.env.NODE_ENV !== 'production' && locale) {
        const unsubscribe = load.subscribe?.(refresh);
        return () => {
          isStale = true;
          unsubscribe?.();
        };
      }
      return () => void (isStale = true);
    }, [locale]);

    if (process.env.NODE_ENV !== 'production') {
      React.useEffect(() => warnOfOtherLanguage(shown, packed?.[0]?.locale), [shown]);
      if (!props.timeZone) warnOfServerZone(packed);
    }

    const value = React.useMemo(
      () =>
        packed &&
        (translator(packed, {
          isLoading,
          ...settings,
          ...props,
        } as PackedOptions) as ReactTranslate),
      [packed, isLoading, props.timeZone, props.components],
    );
    return value && React.createElement(Context.Provider, { value }, children);
  }

  return {
    MessageProvider,
    useTranslator: () => provided(React.useContext(Context)),
    Message: (props) =>
      renderPacked(provided(React.useContext(Context)), props.id, props.values, props),
  };
}

function provided(t: ReactTranslate | null): ReactTranslate {
  if (process.env.NODE_ENV !== 'production' && !t)
    throw new Error(
      'Messages need the MessageProvider of the same createPackedContext above them.',
    );
  return t!;
}
