// What needs no context and no hook, so that server components can import it.
export { createIntl, createIntlCache } from './create-intl.js';
export { defineMessage, defineMessages } from './define.js';
export type {
  IntlCache,
  IntlConfig,
  IntlShape,
  MessageDescriptor,
  ResolvedIntlConfig,
} from './types.js';
