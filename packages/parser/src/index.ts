export { describe, type ErrorDescription } from './describe.js';
export { parseMessage } from './parse.js';
export { stringifyMessage } from './stringify.js';
