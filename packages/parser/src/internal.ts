// For the other mf2kit packages only: not part of the public API.
export { parseValidMessage } from './parse.js';
export { lineIndex } from './line-index.js';
export { MAX_LENGTH } from './scanner.js';
export { isName } from './stringify.js';
export { excerpt } from './excerpt.js';
export { printable } from '@mf2kit/model/internal';
