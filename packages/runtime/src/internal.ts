// For the other mf2kit packages only: not part of the public API.
export { resolveLocales } from './locale.js';
export { checkModel, Formatter } from './message-format.js';
export { toText } from './values.js';
export { formatMessageToParts } from './format-parts.js';
export { formatMessage } from './format-string.js';
export { prepareMessage, prepareWith, type PreparedMessage } from './prepare.js';
export * from './locales/index.js';
export * from './bindings/index.js';
