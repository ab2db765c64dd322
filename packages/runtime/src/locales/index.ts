// What a catalogue in an app and a project on disk must agree on.
export {
  fallbackChain,
  parentLocales,
  parentRegion,
  sharesWriting,
  subtagsOf,
} from './fallback-chain.js';
export { messageKey } from './message-object.js';
