export type { CompileError } from './compile-error.js';
export { compile, type CompileOptions, type CompileResult } from './compile.js';
