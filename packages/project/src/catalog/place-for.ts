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

/** Files by their prefixes. */
class FileIndex {
  readonly #byPrefix = new Map<string, PlacedFile[]>();
  readonly #byGroup = new Map<string, PlacedFile>();

  constructor(readonly files: readonly PlacedFile[]) {
    for (const file of files) {
      if (!this.#byPrefix.has(file.prefix)) this.#byPrefix.set(file.prefix, []);
      this.#byPrefix.get(file.prefix)!.push(file);
    }
  }

  /** Those that can hold an id, the longest prefix first. */
  holdersOf(id: string): PlacedFile[] {
    if (this.files.length <= 1) return this.files.filter((file) => canHold(file, id));
    const ends = [0, ...Array.from(id.matchAll(/\./g), ({ index }) => index), id.length].reverse();
    const files = ends.flatMap((end) => this.#byPrefix.get(id.slice(0, end)) ?? []);
    return files.filter((file) => canHold(file, id));
  }

  /** The holder with the longest prefix; of several, one that has ids of the same group. */
  nearest(id: string): PlacedFile | undefined {
    const [first, ...others] = this.holdersOf(id);
    const rivals = others.filter(({ prefix }) => prefix === first!.prefix);
    if (!first || !rivals.length) return first;
    const group = id.slice(0, id.indexOf('.', first.prefix.length + 1) + 1);
    if (!group) return first;
    if (!this.#byGroup.has(group)) {
      const hasGroup = ({ entries }: PlacedFile): boolean =>
        entries.some((each) => each.id.startsWith(group));
      this.#byGroup.set(group, [first, ...rivals].find(hasGroup) ?? first);
    }
    return this.#byGroup.get(group);
  }
}

/** Gives the file that should get a locale's new id. That function throws `bad-config` if none can. */
export function placerFor(
  catalog: ProjectCatalog,
  layout: Layout,
  locale: string,
): (id: string) => FilePlace {
  const own = new FileIndex(catalog.filesOf(locale));
  const source = new FileIndex(catalog.sourceLocales.flatMap((each) => catalog.filesOf(each)));
  const localeName = nameFor(catalog, layout, locale);
  const twinPaths = new Set(
    source.files.flatMap((each) => layout.pathsLike(each, localeName, each.prefix)),
  );
  const candidates = new Map<FilePlace, Map<string, (FilePlace | undefined)[]>>();

  function placeLike(like: FilePlace, prefix: string, id: string): FilePlace | undefined {
    if (!candidates.has(like)) candidates.set(like, new Map());
    const byPrefix = candidates.get(like)!;
    if (!byPrefix.has(prefix)) {
      byPrefix.set(
        prefix,
        layout.pathsLike(like, localeName, prefix).map((path) => layout.placeOf(path)),
      );
    }
    return byPrefix.get(prefix)!.find((place) => place?.locale === locale && canHold(place, id));
  }

  function placeInNewNamespace(id: string): FilePlace {
    const like = own.files[0] ?? source.files[0] ?? catalog.places[0]!;
    const prefix = formatOf(like.path) === 'mf2' ? id : id.slice(0, Math.max(0, id.indexOf('.')));
    const place = UNFIT_FOR_NAME.test(prefix)
      ? undefined
      : placeLike(like, like.prefix && prefix, id);
    if (place) return place;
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

  // One file for each locale is the usual layout, and there all ids go to one place.
  const isOneFile = [own, source].every(
    ({ files }) => files.length <= 1 && files.every(({ prefix }) => !prefix),
  );
  let only: FilePlace | undefined;
  return isOneFile && source.files.length ? (id) => (only ??= placeOf(id)) : placeOf;

  function placeOf(id: string): FilePlace {
    const model = catalog.sourceOf(id)?.file ?? source.nearest(id);
    const twin = model && placeLike(model, model.prefix, id);
    const holders = own.holdersOf(id);
    // A locale that is laid out like the source locale stays so. Any other keeps its own manner.
    if (twin && holders.every(({ path }) => twinPaths.has(path))) {
      return holders.find(({ path }) => path === twin.path) ?? twin;
    }
    return own.nearest(id) ?? placeInNewNamespace(id);
  }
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
