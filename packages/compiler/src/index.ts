export type { CompileError } from './compile-error.js';
export { compileMessage, type CompileMessageOptions } from './compile-message.js';
export { compile, type CompileNotice, type CompileOptions, type CompileResult } from './compile.js';
export { watchProject } from './watch.js';
