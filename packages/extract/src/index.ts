export { extract, type Extraction, type ExtractOptions } from './extract.js';
// These take a project of `@mf2kit/project/internal`, so they are for the other mf2kit packages only.
export { checkCode } from './check-code.js';
export { openCode, type Code, type CodeFile, type MessageUse } from './open-code.js';
