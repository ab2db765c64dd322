import type { ProjectCheck } from '@mf2kit/check/internal';
import type { Project, ProjectCatalog } from '@mf2kit/project/internal';

/** Compares the app's code with the catalogue, if all of the source locale is being checked. */
export const checkCode: ProjectCheck = async ({ project, catalog, isWanted }, report) => {
  const { cwd, config, sourceLocale } = project;
  if (!config.sources?.length || !isWholeSource(project, catalog, isWanted)) return;
  // The parsers of code load only if they are needed.
  const { openCode } = await import('@mf2kit/extract/internal');
  const code = openCode({ cwd, config: config.path, sourceLocale });
  const { diagnostics, files } = code.check(catalog.sourceMessages());
  const texts = new Map(files.map(({ file, text }) => [file, text]));
  for (const diagnostic of diagnostics) report(diagnostic, texts.get(diagnostic.file!));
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
