export { describe, type ErrorDescription } from './describe.js';
export { parseMessage, parseValidMessage } from './parse.js';
export { isValidName, stringifyMessage } from './stringify.js';
