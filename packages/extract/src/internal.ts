// For the other mf2kit packages only: what `mf2 check` and the language server know of the code.
export {
  openCode,
  type AppUsage,
  type Code,
  type CodeFile,
  type CodeOptions,
  type MessageUse,
} from './open-code.js';
export type { SourceMessages } from './report/catalog-index.js';
