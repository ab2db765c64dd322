import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compile, watchProject, type CompileOptions } from '@mf2kit/compiler';
import { writeFiles } from '@mf2kit/project/internal';
import { appFiles, COMPILED_FOLDER, failingFiles } from './app-files.js';
import type { CheckedOptions } from './options.js';

function hasRootPackage(cwd: string): boolean {
  try {
    return !!createRequire(join(cwd, 'index.js')).resolve('mf2kit/package.json');
  } catch {
    return false;
  }
}

const compileOptions = ({ cwd, catalog, config }: CheckedOptions): CompileOptions => ({
  cwd,
  catalog,
  config,
  out: COMPILED_FOLDER,
  optimize: true,
  importFrom: hasRootPackage(cwd) ? 'mf2kit' : '@mf2kit',
});

/** Writes `.mf2` and `mf2-env.d.ts`. It throws the checker's report if the catalogue has errors. */
export async function compileApp(options: CheckedOptions, basePath: string): Promise<void> {
  const { locales } = await compile({
    ...compileOptions(options),
    onNotice: ({ message }) => console.warn(`mf2kit: ${message}`),
  });
  await writeFiles(appFiles(options, basePath, locales), { cwd: options.cwd });
}

/** Compiles now and after each change. It resolves after the first time, and errors do not stop it. */
export function watchApp(options: CheckedOptions, basePath: string): Promise<void> {
  return new Promise((resolve, reject) => {
    async function update(): Promise<void> {
      try {
        await compileApp(options, basePath);
      } catch (error) {
        const report = `mf2kit: ${(error as Error).message}`;
        console.error(report);
        await writeFiles(failingFiles(report), { cwd: options.cwd }).catch(console.error);
      }
      resolve();
    }
    // Short-lived processes load the configuration too, and must be able to end.
    watchProject(compileOptions(options), update, { persistent: false }).catch(reject);
  });
}
