// For the other mf2kit packages only: not part of the public API.
export { compileMessage, type CompileMessageOptions } from './compile-message.js';
