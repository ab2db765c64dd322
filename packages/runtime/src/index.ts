// A plugin needs these, and should need no package but this one.
export {
  defineErrorTag,
  isMessageError,
  MessageError,
  MessageFunctionError,
  type ErrorTag,
  type Message,
} from '@mf2kit/model';
export type * from './contract.js';
export { MessageFormat } from './message-format.js';
export * as types from './types.js';
export { extendFunction, type FunctionExtension } from './extend-function.js';
export { firstOf, recoverFrom } from './recover.js';
export { canonicalLocale } from './locale.js';
export { show as showValue } from '@mf2kit/model/internal';
export { memoize } from './memoize.js';
export { unwrap } from './values.js';
export { parentLocales } from './locales/parent-locales.js';
export type { Decimal } from './types.js';
export {
  defineFunction,
  type DefinedFunction,
  type FunctionDefinition,
  type OptionsOf,
} from './define-function.js';
