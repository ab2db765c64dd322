// The loader that webpack and Turbopack run on the stand-ins' files and on the catalogue's JSON.
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import type { ReactIntlOptions } from './options.js';
import { STAND_INS, type StandIn } from './stand-in.js';
import { noticeOf } from './warnings.js';

interface LoaderContext {
  resourcePath: string;
  getOptions(): ReactIntlOptions;
  addDependency(path: string): void;
  emitWarning(warning: Error): void;
}

// webpack's cache follows a loader's imports, and would warn of the `import()` that loads plugins.
const { App, specifierFrom } = createRequire(import.meta.url)(
  './app.js',
) as typeof import('./app.js');

export default async function loader(this: LoaderContext, text: string): Promise<string> {
  const path = this.resourcePath;
  const app = await App.open(this.getOptions(), specifierFrom(dirname(path)));
  const [kind] = Object.entries(STAND_INS).find(([, name]) => name === basename(path)) ?? [];
  if (kind) {
    for (const input of app.inputs) this.addDependency(input);
    return app.standIn(kind as StandIn);
  }
  if (app.project.config.path) this.addDependency(app.project.config.path);
  const file = app.localeFile(path);
  // The stack of a warning would only hide it.
  if (file?.warnings.length)
    this.emitWarning(Object.assign(new Error(noticeOf(file.warnings)), { stack: '' }));
  return file?.json ?? text;
}
