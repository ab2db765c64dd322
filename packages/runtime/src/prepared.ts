// The steps of `MessageFormat` one by one, for messages that were validated at build time: a bundle
// takes only the steps that it imports.
export { formatMessageToParts } from './format-parts.js';
export { formatMessage } from './format-string.js';
export { prepareMessage, type PreparedMessage } from './prepare.js';
