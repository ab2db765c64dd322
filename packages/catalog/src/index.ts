export { createCatalog } from './create-catalog.js';
export type * from './types.js';
