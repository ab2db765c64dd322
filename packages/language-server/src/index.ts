export { startLanguageServer, type ServerOptions } from './server.js';
export type { ProjectSettings } from './projects.js';
