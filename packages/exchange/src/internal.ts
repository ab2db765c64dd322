// For the other mf2kit packages only: not part of the public API.
export { findStaleTranslations } from './record/stale.js';
