// How an app gets its compiled messages: from the Vite plugin, or else from `mf2 compile`.
import { posix } from 'node:path';
import type { App } from '../app.js';
import type { SetupStep } from './glue.js';

export interface CompiledMessages {
  /** What a module in this folder imports. */
  specifierFrom(folder: string): string;
  steps: SetupStep[];
}

export const viteConfigOf = (app: App): string | undefined => app.moduleAt('vite.config');

export const usesVite = (app: App): boolean => app.uses('vite') || !!viteConfigOf(app);

export const compiledMessagesOf = (app: App): CompiledMessages =>
  usesVite(app) ? fromVite(app) : fromCommand(app);

const TYPES_BEFORE_VITE = /^((?:vue-)?tsc\b.*?) && vite build$/;

function fromVite(app: App): CompiledMessages {
  const config = viteConfigOf(app);
  const options = app.extension === 'ts' ? `{ types: '${app.codeFolder}messages.d.ts' }` : '';
  const plugins = config
    ? `plugins: [mf2(${options}), …],`
    : `export default { plugins: [mf2(${options})] };`;
  const steps: SetupStep[] = [];
  if (!app.textOf(config).includes('mf2kit/vite')) {
    steps.push({
      text: config ? `Add the plugin to ${config}:` : 'Create vite.config.js:',
      code: `import mf2 from 'mf2kit/vite';\n\n${plugins}`,
    });
  }
  const typeCheck = TYPES_BEFORE_VITE.exec(`${app.scripts.build}`)?.[1];
  if (typeCheck) {
    steps.push({
      text: "Vite writes the messages' types, so run it first in package.json:",
      code: `"build": ${JSON.stringify(`vite build && ${typeCheck}`)}`,
    });
  }
  return { specifierFrom: () => 'virtual:mf2', steps };
}

function fromCommand(app: App): CompiledMessages {
  const out = `${app.codeFolder}mf2`;
  const isScripted = Object.values(app.scripts).some((each) => `${each}`.includes('mf2 compile'));
  const step = {
    text: 'Compile the messages, now and before each build. Add --watch while you work:',
    code: `npx mf2 compile --out ${out}`,
  };
  return {
    specifierFrom: (folder) =>
      posix.relative(`/${folder}`, `/${out}/index.js`).replace(/^(?!\.)/, './'),
    steps: isScripted ? [] : [step],
  };
}
