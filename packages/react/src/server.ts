// No context and no hook, so that server components can import it.
export { renderPacked } from './nodes.js';
export { renderMessage } from './render.js';
export { Message } from './server-message.js';
export type { Components, MarkupProps, MessageProps, RenderOptions, RichValues } from './types.js';
