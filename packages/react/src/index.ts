export {
  createMessageContext,
  type MessageContext,
  type MessageProviderProps,
  type ReactTranslator,
} from './context.js';
export type * from './types.js';
