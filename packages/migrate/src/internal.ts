// For the other mf2kit packages only. It loads `intl-messageformat`, which the main entry does not.
export { changesText } from './conversion.js';
export type { Verification } from './verify/compare.js';
export { verifyDraft } from './verify/draft.js';
export { verifyMF1 } from './verify/mf1.js';
