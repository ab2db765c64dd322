// Where the catalogue is, or will be.
import { isMessageError } from '@mf2kit/model';
import { openProject, type ProjectCatalog, type ProjectOptions } from '@mf2kit/project/internal';
import { pathFrom, type App } from './app.js';
import { findCatalogs } from './find-catalogs.js';

export interface CatalogPlace {
  /** Relative to the app's folder, with slashes. */
  catalog: string;
  sourceLocale: string;
  /** Left out if it has no file yet. */
  existing?: ProjectCatalog | undefined;
  /** Whether the configuration's `files` name the files, so that a first one cannot be placed. */
  hasPatterns: boolean;
  notes: string[];
}

const DEFAULT_FOLDER = 'locales';

export const configuredPlace = (app: App, config: string): CatalogPlace => {
  const { hasCatalog } = openProject({ cwd: app.folder, config });
  return placeOf(app, { config, catalog: hasCatalog ? undefined : newPlace(app, {}).catalog });
};

export function newPlace(
  app: App,
  given: Pick<ProjectOptions, 'catalog' | 'sourceLocale'>,
): CatalogPlace {
  const found = findCatalogs(app.folder);
  const catalog = pathFrom(app.folder, given.catalog ?? found[0]?.folder ?? DEFAULT_FOLDER);
  const sourceLocale =
    given.sourceLocale ?? found.find(({ folder }) => folder === catalog)?.sourceLocale;
  const place = placeOf(app, { config: false, catalog, sourceLocale });
  place.existing?.requireSource();
  const others = found.map(({ folder }) => folder).filter((folder) => folder !== catalog);
  if (others.length)
    place.notes.push(
      `There are messages in ${others.join(', ')} too. To read them all, set "files".`,
    );
  return place;
}

function placeOf(app: App, options: ProjectOptions): CatalogPlace {
  const project = openProject({ ...options, cwd: app.folder });
  const place = {
    catalog: pathFrom(app.folder, project.folders[0]!),
    sourceLocale: project.sourceLocale,
    hasPatterns: !!project.config.files,
    notes: [],
  };
  try {
    return { ...place, existing: project.catalog() };
  } catch (error) {
    // It has no file yet.
    if (isMessageError(error)) return place;
    throw error;
  }
}
