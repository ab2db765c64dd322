import { resolve } from 'node:path';
import type { FileError } from '../formats/errors.js';
import type { Found } from '../layout/find.js';
import type { FilePlace } from '../layout/layout.js';
import { openProject, type Project, type ProjectOptions } from '../project.js';
import type { ProjectCatalog } from './project-catalog.js';

/** The files that a command was asked for, with those that they are compared with. */
export interface Selection {
  project: Project;
  catalog: ProjectCatalog;
  /** False for a file that is there only to be compared with. */
  isWanted(file: { file: string }): boolean;
  /** The same as the catalogue's. */
  leftOut: readonly FileError[];
}

/** Groups what the paths name by its catalogue. With no path, it selects the configured catalogue. */
export function selectCatalogs(
  paths: readonly string[],
  options: ProjectOptions = {},
): Selection[] {
  const groups = new Map<string, { project: Project; parts: Found[] }>();
  for (const path of paths.length ? paths : [undefined]) {
    const project = openProject({ ...options, near: path ?? options.near });
    const found = project.find(path === undefined ? path : resolve(project.cwd, path));
    const key = `${project.config.path} ${found.layout.root}`;
    if (!groups.has(key)) groups.set(key, { project, parts: [] });
    groups.get(key)!.parts.push(found);
  }
  return Array.from(groups.values(), ({ project, parts }) => {
    const { layout } = parts[0]!;
    const wanted = byFile(parts.flatMap(({ places }) => places));
    const leftOut = [...byFile(parts.flatMap((part) => part.leftOut)).values()];
    const named = { layout, places: [...wanted.values()], leftOut };
    const others = companionsOf(project, named).filter(({ file }) => !wanted.has(file));
    const catalog = project.catalogOf({ ...named, places: [...named.places, ...others] });
    return { project, catalog, isWanted: ({ file }) => wanted.has(file), leftOut };
  });
}

const byFile = <Item extends { file: string }>(items: Item[]): Map<string, Item> =>
  new Map(items.map((item) => [item.file, item]));

/** With `pl/mail.json` comes `en/mail.json`, so that one file is read as it would be among all. */
function companionsOf(project: Project, { layout, places }: Found): FilePlace[] {
  const locales = new Set(places.map(({ locale }) => locale));
  if (locales.size === 1 && locales.has(project.sourceLocale)) return [];
  const whole = project.catalogOf({ layout, ...layout.list() });
  const needed = new Set([...locales].flatMap((locale) => whole.chainOf(locale)));
  const named = new Set(places.map(({ file }) => file));
  const isPartial = whole.places.some(
    ({ locale, file }) => locales.has(locale) && !named.has(file),
  );
  const prefixes = new Set(places.map(({ prefix }) => prefix));
  return whole.places.filter(
    ({ locale, prefix }) => needed.has(locale) && (!isPartial || prefixes.has(prefix)),
  );
}
