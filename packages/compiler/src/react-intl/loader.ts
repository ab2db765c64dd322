// The loader that webpack and Turbopack run on the stand-ins' files and on the catalogue's JSON.
import { basename, dirname, relative, sep } from 'node:path';
import { App, type ReactIntlOptions } from './app.js';
import { STAND_INS, type StandIn } from './stand-in.js';
import { noticeOf } from './warnings.js';

interface LoaderContext {
  resourcePath: string;
  getOptions(): ReactIntlOptions;
  addDependency(path: string): void;
  emitWarning(warning: Error): void;
}

/** Turbopack takes no absolute path in an import. */
export const specifierFrom =
  (folder: string) =>
  (path: string): string =>
    `./${relative(folder, path).replaceAll(sep, '/')}`;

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
