export { createPackedContext, type PackedContext } from './context.js';
export type { Components, MarkupProps, VueTranslate } from './types.js';
