import {
  fallbackChain,
  findCatalogFiles,
  readLocaleFiles,
  withPlugins,
  type CatalogFile,
  type FilePlace,
  type Plugin,
} from '@mf2kit/project/internal';
import { checkCatalog, type Diagnostic } from '@mf2kit/check';
import { MessageError } from '@mf2kit/model';
import type { Functions } from '@mf2kit/runtime';
import { builtInFunctions } from '@mf2kit/project/built-in-functions';
import { compileError } from './compile-error.js';
import type { Project } from './project.js';
import { Translations } from './translations.js';

/** A catalogue that passed the checker. */
export interface Compilation {
  translations: Translations;
  plugins: Plugin[];
  /** The built-in functions, then those of the plugins. */
  functions: Functions;
  warnings: Diagnostic[];
  /** The files and folders in the catalogue whose names give no locale. */
  skipped: string[];
}

/** Reads and checks a catalogue. It throws a `CompileError` if the checker finds an error. */
export async function readCompilation(project: Project): Promise<Compilation> {
  const { cwd, catalog, sourceLocale, config } = project;
  const plugins = await project.loadPlugins();
  const functions = withPlugins(builtInFunctions, plugins);
  const { files: places, skipped } = findCatalogFiles(catalog, { cwd, sourceLocale });
  const files = readByLocale(places, sourceLocale);
  const { diagnostics } = checkCatalog(files, { functions, sourceLocale, rules: config.rules });
  if (diagnostics.some(({ severity }) => severity === 'error')) {
    throw compileError(diagnostics, files);
  }
  const translations = new Translations(files, sourceLocale);
  return { translations, plugins, functions, warnings: diagnostics, skipped };
}

function readByLocale(places: FilePlace[], sourceLocale: string): (CatalogFile & FilePlace)[] {
  const locales = [...new Set(places.map(({ locale }) => locale))];
  if (!fallbackChain(sourceLocale, locales, sourceLocale).length) {
    throw new MessageError('bad-config', `The catalogue has no file for ${sourceLocale}`, {
      suggestion: `set the source locale to one of ${locales.join(', ')}`,
    });
  }
  return locales.flatMap((each) => readLocaleFiles(places.filter(({ locale }) => locale === each)));
}
