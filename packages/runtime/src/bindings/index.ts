export type * from './catalog-types.js';
export * from './markup-tree.js';
