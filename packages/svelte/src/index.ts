export { createPackedContext, type PackedContext } from './context.js';
export type { Components, MarkupSnippet, SvelteTranslate } from './types.js';
