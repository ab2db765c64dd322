export { execAdapter } from './node/exec.js';
export { readSuites } from './node/read-suites.js';
