import { memoize, MessageFunctionError } from '@mf2kit/runtime';

type Formatters = Pick<
  typeof Intl,
  'DateTimeFormat' | 'ListFormat' | 'NumberFormat' | 'RelativeTimeFormat'
>;

/** The host's formatters of one class, cached. A language that the host lacks gets English. */
const cached = <Name extends keyof Formatters>(name: Name) =>
  memoize((locales: readonly string[], options: ConstructorParameters<Formatters[Name]>[1]) => {
    if (!Intl[name]) {
      const reason = `There is no Intl.${name}`;
      throw new MessageFunctionError('unsupported-operation', reason, {
        suggestion: 'add a polyfill',
      });
    }
    return Reflect.construct(Intl[name], [[...locales, 'en'], options]) as InstanceType<
      Formatters[Name]
    >;
  });

export const dateTimeFormat = /* @__PURE__ */ cached('DateTimeFormat');
export const listFormat = /* @__PURE__ */ cached('ListFormat');
export const numberFormat = /* @__PURE__ */ cached('NumberFormat');
export const relativeFormat = /* @__PURE__ */ cached('RelativeTimeFormat');
