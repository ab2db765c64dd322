export {
  createMessageContext,
  type MessageContext,
  type MessageProviderProps,
  type ReactTranslator,
} from './context.js';
export type { Components, MarkupProps, MessageProps, RenderOptions, RichValues } from './types.js';
export {
  createPackedContext,
  type PackedContext,
  type PackedProviderProps,
  type ReactTranslate,
} from './packed-context.js';
