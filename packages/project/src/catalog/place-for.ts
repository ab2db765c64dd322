import { MessageError } from '@mf2kit/model';
import { showValue } from '@mf2kit/runtime';
import type { PlacedFile } from '../disk/read.js';
import { formatOf } from '../formats/read.js';
import type { FilePlace, Layout } from '../layout/layout.js';
import { displayName } from '../disk/paths.js';
import type { ProjectCatalog } from './project-catalog.js';

/** Characters that some file system refuses, or that would lead to another folder. */
const UNFIT_FOR_NAME = /[\\/:*?"<>|\p{Cc}]|^\./u;

const canHold = ({ path, prefix }: FilePlace, id: string): boolean =>
  formatOf(path) === 'mf2' ? id === prefix : !prefix || id.startsWith(`${prefix}.`);

/** The file that has a message, or else the one that should get it. Throws `bad-config`. */
export function placeFor(
  catalog: ProjectCatalog,
  layout: Layout,
  locale: string,
  id: string,
): FilePlace {
  const holder = catalog.fileWith(locale, id);
  if (holder) return holder;

  const own = catalog.filesOf(locale).filter((file) => canHold(file, id));
  const sourceFiles = catalog.sourceLocales.flatMap((each) => catalog.filesOf(each));
  const model =
    catalog.sourceOf(id)?.file ??
    nearest(
      sourceFiles.filter((file) => canHold(file, id)),
      id,
    );
  const localeName = nameFor(catalog, layout, locale);
  const placeLike = (like: FilePlace, prefix: string): FilePlace | undefined =>
    layout
      .pathsLike(like, localeName, prefix)
      .map((path) => layout.placeOf(path))
      .find((place) => place?.locale === locale && canHold(place, id));

  const twin = model && placeLike(model, model.prefix);
  // A locale that is laid out like the source locale stays so. Any other keeps its own manner.
  const isLaidOutAlike = (file: FilePlace): boolean =>
    sourceFiles.some((each) => layout.pathsLike(each, localeName, each.prefix).includes(file.path));
  const place = twin && own.every(isLaidOutAlike) ? twin : (nearest(own, id) ?? twin);
  if (place) return own.find(({ path }) => path === place.path) ?? place;

  const like = catalog.placesOf(locale)[0] ?? sourceFiles[0] ?? catalog.places[0]!;
  const prefix = formatOf(like.path) === 'mf2' ? id : id.slice(0, Math.max(0, id.indexOf('.')));
  const fresh = UNFIT_FOR_NAME.test(prefix) ? undefined : placeLike(like, like.prefix && prefix);
  if (fresh) return fresh;
  const root = displayName(catalog.root, catalog.cwd);
  throw new MessageError(
    'bad-config',
    `No file in ${root} can hold ${showValue(id)} for ${locale}`,
    {
      suggestion: like.prefix
        ? `start the id with a namespace that can be a file's name, as in ${showValue(`${like.prefix}.title`)}`
        : 'give the locale a name with "localeAliases"',
    },
  );
}

/** The file with the longest prefix; of several, one that has ids of the same group. */
function nearest(files: readonly PlacedFile[], id: string): PlacedFile | undefined {
  const longest = Math.max(...files.map(({ prefix }) => prefix.length));
  const rivals = files.filter(({ prefix }) => prefix.length === longest);
  if (rivals.length < 2) return rivals[0];
  const group = id.slice(0, id.indexOf('.', longest + 1) + 1);
  return (
    rivals.find(({ entries }) => entries.some((each) => each.id.startsWith(group))) ?? rivals[0]
  );
}

/** How paths write a locale: as they do already, by its alias, or in the manner of the others. */
function nameFor(catalog: ProjectCatalog, layout: Layout, locale: string): string {
  const written = catalog.placesOf(locale).find(({ localeName }) => localeName)?.localeName;
  const alias = [...(layout.options.localeAliases ?? [])].find(([, each]) => each === locale)?.[0];
  const hasUnderscores = catalog.places.some(
    ({ path, localeName }) => localeName?.includes('_') || formatOf(path) === 'arb',
  );
  return written ?? alias ?? (hasUnderscores ? locale.replaceAll('-', '_') : locale);
}
