// Apart from the main entry, so that `mf2 extract` does not load the rules of `mf2 check`.
export {
  openCode,
  type AppUsage,
  type Code,
  type CodeFile,
  type CodeOptions,
  type MessageUse,
} from './open-code.js';
export type { SourceMessages } from './report/catalog-index.js';
