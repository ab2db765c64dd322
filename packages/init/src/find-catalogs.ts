import { readdirSync, type Dirent } from 'node:fs';
import { basename, join } from 'node:path';
import { isMessageError } from '@mf2kit/model';
import { formatOf, openProject, type ProjectCatalog } from '@mf2kit/project/internal';
import { pathFrom } from './app.js';

/** A folder of the app that holds messages. */
export interface FoundCatalog {
  /** Relative to the app's folder, with slashes. */
  folder: string;
  /** English if it is there, and otherwise the locale with the most messages. */
  sourceLocale: string;
  /** The number of messages in all locales. */
  size: number;
}

const MAX_DEPTH = 6;
const NOT_THE_APPS =
  /^(\.|(node_modules|dist|build|out|coverage|vendor|(__)?(tests?|fixtures)(__)?)$)/;
const CATALOG_NAME = /locale|lang|i18n|l10n|intl|translat|messages|dictionar|^po$/i;

/** The catalogues under a folder, the largest first. */
export function findCatalogs(top: string): FoundCatalog[] {
  const found: FoundCatalog[] = [];
  function search(folder: string, depth: number): void {
    const children = childrenOf(folder);
    // A package inside the app has a catalogue and a configuration of its own.
    if (depth && children.some(({ name }) => name === 'package.json')) return;
    const catalog = depth ? catalogIn(folder, children, top) : undefined;
    if (catalog) return void found.push(catalog);
    if (depth === MAX_DEPTH) return;
    for (const child of children) {
      if (child.isDirectory() && !NOT_THE_APPS.test(child.name))
        search(join(folder, child.name), depth + 1);
    }
  }
  search(top, 0);
  return found.sort((a, b) => b.size - a.size || (a.folder < b.folder ? -1 : 1));
}

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be listed cannot be the catalogue either.
    return [];
  }
}

function catalogIn(folder: string, children: Dirent[], top: string): FoundCatalog | undefined {
  if (!children.some((child) => child.isDirectory() || formatOf(child.name))) return undefined;
  const catalog = openCatalog(top, folder);
  // The project takes `en` for one locale's folder, and gives the catalogue above it.
  if (catalog?.root !== folder) return undefined;
  const locales = [
    ...new Set(catalog.places.filter(({ localeName }) => localeName).map(({ locale }) => locale)),
  ];
  const english = locales.filter((locale) => /^en(-(?!X[AB])|$)/.test(locale));
  // `config/id.json` is not Indonesian, so the folder's name or an English file must speak for it.
  if (!CATALOG_NAME.test(basename(folder)) && !english.length) return undefined;

  const sizeOf = (locale: string): number =>
    catalog
      .filesOf(locale)
      .reduce((sum, { entries, plurals }) => sum + entries.length + plurals.length, 0);
  const [largest = 'en'] = (english.length ? english : locales).toSorted(
    (a, b) => sizeOf(b) - sizeOf(a),
  );
  return {
    folder: pathFrom(top, folder),
    sourceLocale: english.includes('en') ? 'en' : largest,
    size: catalog.locales.reduce((sum, locale) => sum + sizeOf(locale), 0),
  };
}

/** There is none if the folder has no file of a catalogue. */
function openCatalog(cwd: string, folder: string): ProjectCatalog | undefined {
  try {
    return openProject({ cwd, config: false, catalog: folder }).catalog();
  } catch (error) {
    if (isMessageError(error)) return undefined;
    throw error;
  }
}
