// For the other mf2kit packages only: not part of the public API.
export { entriesOf, functionOf, nfc, patternsOf } from './read.js';
export { checkRules } from './rules.js';
export { assertShape } from './shape.js';
export { didYouMean, printable, show } from './wording.js';
export { lookUp, type SpellingCache } from './look-up.js';
export { addVariant, CATCHALL, type KeyTree } from './key-tree.js';
export { excerpt } from './excerpt.js';
export { lineIndex } from './line-index.js';
