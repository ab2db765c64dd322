import type { ProjectCheck } from '@mf2kit/check/internal';
import type { Project, ProjectCatalog } from '@mf2kit/project/internal';
import { App } from './app.js';
import { CatalogIndex } from './report/catalog-index.js';
import { checkUses } from './report/check-uses.js';
import { inlineTextsOf } from './report/inline-texts.js';
import { findUnused, unusedMessage } from './report/unused.js';

/** Compares the app's code with the catalogue, if all of the source locale is being checked. */
export const checkCode: ProjectCheck = ({ project, catalog, isWanted }, report) => {
  if (!isWholeSource(project, catalog, isWanted)) return;
  const app = new App(project);
  const usage = app.read();
  const index = new CatalogIndex(catalog);
  const uses = usage.uses.filter(({ module }) => app.isListed(module));
  const { unused, doubts } = findUnused(app, usage, index, index.ids);

  const texts = new Map(usage.modules.map((module) => [app.nameOf(module), module.text]));
  const inCode = [
    ...checkUses(app, uses, index, () => usage.sharedMarkup),
    ...inlineTextsOf(app, uses).conflicts,
    ...doubts,
  ].sort((a, b) => (a.file === b.file ? a.start - b.start : a.file! < b.file! ? -1 : 1));
  for (const diagnostic of inCode) report(diagnostic, texts.get(diagnostic.file!));

  for (const id of unused) report(unusedMessage(catalog, id));
};

/** A path may name a part of the catalogue, or another one than the code uses. */
function isWholeSource(
  project: Project,
  catalog: ProjectCatalog,
  isWanted: (file: { file: string }) => boolean,
): boolean {
  const sourcePlaces = (each: ProjectCatalog) =>
    each.sourceLocales.flatMap((locale) => each.placesOf(locale));
  const given = sourcePlaces(catalog).filter(isWanted);
  if (!given.length) return false;
  const whole = project.hasCatalog ? project.catalog() : project.catalogAround(given[0]!);
  const paths = new Set(given.map(({ path }) => path));
  return sourcePlaces(whole).every(({ path }) => paths.has(path));
}
