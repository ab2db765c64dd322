import type { Diagnostic } from '@mf2kit/check';
import { checkProject } from '@mf2kit/check/internal';
import type { Plugin, Project, ProjectCatalog } from '@mf2kit/project/internal';
import type { Functions } from '@mf2kit/runtime';
import { compileError } from './compile-error.js';
import { Translations } from './translations.js';

/** A catalogue that passed the checker. */
export interface Compilation {
  translations: Translations;
  plugins: Plugin[];
  /** The built-in functions, then those of the plugins. */
  functions: Functions;
  optimize: boolean;
  /** For a locale, those that the app wants tried before the source locale. */
  fallbacks: Readonly<Record<string, readonly string[]>>;
  warnings: Diagnostic[];
  /** With `skipBroken`, the errors of the translations that fall back. */
  broken?: Diagnostic[];
  /** The files and folders in the catalogue that are not read. */
  skipped: string[];
}

/** Called as each locale is checked. */
export type OnProgress = (done: number, total: number) => void;

/** Reads and checks a catalogue. It throws a `CompileError` if the checker finds an error. */
export async function readCompilation(
  project: Project,
  onProgress?: OnProgress,
): Promise<Compilation> {
  const { config } = project;
  const { plugins, functions } = await project.loadFunctions();
  const catalog = project.catalog();
  catalog.requireSource();
  catalog.requireFallbacks();
  const { diagnostics, files } = await checkProject({ project, catalog }, { onProgress });

  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const isSkippable = skippableIn(catalog);
  const fatal = config.skipBroken ? errors.filter((each) => !isSkippable(each)) : errors;
  if (fatal.length) throw compileError(fatal, files, fatal.filter(isSkippable).length);
  return {
    translations: new Translations(catalog, errors),
    plugins,
    functions,
    optimize: !!config.optimize,
    fallbacks: config.fallbacks ?? {},
    warnings: diagnostics.filter(({ severity }) => severity !== 'error'),
    broken: config.skipBroken ? errors : undefined,
    skipped: catalog.leftOut.map(({ file }) => file),
  };
}

/** An error can be skipped if it is in one message of a translation's file. */
function skippableIn({ places, sourceLocales }: ProjectCatalog): (error: Diagnostic) => boolean {
  const files = new Set<string | undefined>(
    places.filter(({ locale }) => !sourceLocales.includes(locale)).map(({ file }) => file),
  );
  return ({ id, file }) => id !== undefined && files.has(file);
}
