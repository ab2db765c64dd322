// Editor features, as functions of a message's text and an offset into it.
export type { Edit, Span } from './diagnostic.js';
export { completionsAt, type Completion, type Completions } from './editor/completions.js';
export { fixesOf, type QuickFix } from './editor/fixes.js';
export { hoverAt, type Hover } from './editor/hover.js';
export type { EditorOptions } from './editor/options.js';
export { samplesOf, type Example, type Sample } from './editor/samples.js';
export { tokensOf, type Token, type TokenKind } from './editor/tokens.js';
