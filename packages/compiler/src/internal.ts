// For the other mf2kit packages only: not part of the public API.
export { compileMessage, type CompileMessageOptions } from './compile-message.js';
export { isCompileError } from './compile-error.js';
export { compileFolder } from './compile-folder.js';
export { noticesOf, unpackedNotice } from './notices.js';
export { packageType, scopeOfOutput } from './project.js';
export { watchProject } from './watch.js';
