// For the other mf2kit packages only: not part of the public API.
export { compileMessage, type CompileMessageOptions } from './compile-message.js';
export { isCompileError } from './compile-error.js';
export { compileToFolder } from './compile.js';
export { noticesOf } from './notices.js';
export { scopeOfOutput } from './project.js';
export { watchProject } from './watch.js';
