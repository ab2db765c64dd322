export {
  openCode,
  type AppUsage,
  type Code,
  type CodeFile,
  type CodeOptions,
  type MessageUse,
} from './open-code.js';
export type { SourceMessages } from './report/catalog-index.js';
