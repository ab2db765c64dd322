// A file of locale data registers itself with `Intl`'s class if that is the polyfill, and otherwise
// joins a global queue. We read that queue, and change neither it nor the host's `Intl`.
import { hostIntl } from './host-intl.js';
import { NumberFormat } from '@formatjs/intl-numberformat';
import { PluralRules } from '@formatjs/intl-pluralrules';
import type { NumberIntl } from '../numbers/engine.js';

interface Registry {
  availableLocales: Set<string>;
  __addLocaleData(data: never): void;
}

const registered = /* @__PURE__ */ new WeakSet<object>();

/** Gives the polyfill's class, after adding any locale data that it still lacks. */
function withData(own: Registry, installed: unknown, queueName: string): Registry {
  if ((installed as Registry | undefined)?.availableLocales) return installed as Registry;
  for (const data of (globalThis as unknown as Record<string, object[]>)[queueName] ?? []) {
    if (!registered.has(data)) own.__addLocaleData(data as never);
    registered.add(data);
  }
  return own;
}

export const polyfills = {
  get NumberFormat() {
    return withData(NumberFormat, hostIntl.NumberFormat, '__FORMATJS_NUMBERFORMAT_DATA__');
  },
  get PluralRules() {
    return withData(PluralRules, hostIntl.PluralRules, '__FORMATJS_PLURALRULES_DATA__');
  },
} as NumberIntl & Record<keyof NumberIntl, Registry>;
