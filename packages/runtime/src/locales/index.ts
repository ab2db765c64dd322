// What a catalogue in an app and a project on disk must agree on.
export {
  canonicalFallbacks,
  fallbackChain,
  localeWithFallbacks,
  type Fallbacks,
} from './fallback-chain.js';
export { messageKey } from './message-object.js';
export { isPseudoLocale, negotiate, type LocaleMatch } from './negotiate.js';
export { sharesWriting, subtagsOf } from './subtags.js';
