// The rules for locales that a catalogue in an app and a project on disk share.
export { fallbackChain, type Fallbacks } from './fallback-chain.js';
export { messageKey } from './message-object.js';
export { isPseudoLocale, negotiate, type LocaleMatch } from './negotiate.js';
export { sharesWriting, subtagsOf } from './subtags.js';
