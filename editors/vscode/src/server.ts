// The process that the extension starts. Its argument is the list of trusted folders, as JSON.
import { Console } from 'node:console';
import { startLanguageServer } from '@mf2kit/language-server';

// Standard output carries the protocol, so a plugin's console.log must go elsewhere.
globalThis.console = new Console(process.stderr);

const list = process.argv.slice(2).find((argument) => !argument.startsWith('--'));
startLanguageServer({
  input: process.stdin,
  output: process.stdout,
  trustedFolders: JSON.parse(list ?? '[]') as string[],
});
