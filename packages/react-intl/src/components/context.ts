import {
  createContext,
  createElement,
  forwardRef,
  useContext,
  useMemo,
  type ComponentType,
  type Context,
  type FC,
  type Provider,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createIntl } from '../create-intl.js';
import type { IntlConfig, IntlShape } from '../types.js';

export const IntlContext: Context<IntlShape> = /* @__PURE__ */ createContext<IntlShape>(null!);

export const RawIntlProvider: Provider<IntlShape> = /* @__PURE__ */ (() => IntlContext.Provider)();

const SETTINGS = [
  'locale',
  'messages',
  'formats',
  'defaultLocale',
  'defaultFormats',
  'timeZone',
  'fallbackOnEmptyString',
  'defaultRichTextElements',
  'textComponent',
  'onError',
  'onWarn',
  'mf2',
] as const;

export function IntlProvider({
  children,
  ...config
}: IntlConfig & { children?: ReactNode }): ReactElement {
  const value = useMemo(
    () => createIntl(config),
    SETTINGS.map((name) => config[name]),
  );
  return createElement(RawIntlProvider, { value }, children);
}

export function useIntl(): IntlShape {
  const intl = useContext(IntlContext);
  if (!intl) throw new Error('There is no <IntlProvider> above this component.');
  return intl;
}

export type WrappedComponentProps<Name extends string = 'intl'> = Record<Name, IntlShape>;

export type WithIntlProps<Props, Name extends string = 'intl'> = Omit<Props, Name>;

/** The statics that describe one component to React or to JavaScript, and so are not passed on. */
const OWN_STATIC =
  /^(name|length|prototype|caller|arguments|displayName|defaultProps|propTypes|(childC|c)ontextTypes?|getDerivedStateFrom.*|\$\$typeof|render|type|compare|_payload|_init)$/;

/** Gives a component the prop `intl`. The wrapper has the component's statics, such as `getInitialProps`. */
export function injectIntl<
  Name extends string = 'intl',
  Props extends object = WrappedComponentProps<Name>,
>(
  Component: ComponentType<Props>,
  options: { intlPropName?: Name; forwardRef?: boolean; enforceContext?: boolean } = {},
): FC<WithIntlProps<Props, Name> & { ref?: unknown }> & { WrappedComponent: ComponentType<Props> } {
  const { intlPropName = 'intl', enforceContext = true } = options;
  const useValue = enforceContext ? useIntl : () => useContext(IntlContext);
  const useElement = (props: object, extra?: object) =>
    createElement(Component, { ...props, ...extra, [intlPropName]: useValue() } as Props);
  const Wrapper = options.forwardRef
    ? forwardRef((props, ref) => useElement(props, { ref }))
    : (props: object) => useElement(props);

  // A class inherits statics from its parents, which end at `Function.prototype`.
  for (
    let owner = Component;
    owner && owner !== Function.prototype && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (!OWN_STATIC.test(name) && !Object.hasOwn(Wrapper, name))
        Object.defineProperty(Wrapper, name, field);
    }
  }
  return Object.assign(Wrapper, {
    displayName: `injectIntl(${Component.displayName || Component.name || 'Component'})`,
    WrappedComponent: Component,
  }) as never;
}
