import { statsOf } from '../disk/paths.js';
import { editCatalogFile, newCatalogFile, readCatalogFile, type PlacedFile } from '../disk/read.js';
import { copyOfEdit } from '../formats/edit.js';
import { formatOf } from '../formats/read.js';
import type { MessageEdit } from '../formats/types.js';
import type { FilePlace } from '../layout/layout.js';
import { writeFiles } from '../write/write-files.js';
import type { ProjectCatalog } from './project-catalog.js';

/** Adds or changes a locale's message, or with a `source` of `null` removes it. */
export interface LocaleEdit extends MessageEdit {
  /** Canonical. It need not have a file yet. */
  locale: string;
}

/**
 * The new bytes of each file that the edits touch, by absolute path; `null` for one that goes.
 * It writes nothing. Throws if a file has a fault that may hide messages, or cannot take an edit.
 */
export function planEdits(
  catalog: ProjectCatalog,
  edits: Iterable<LocaleEdit>,
): Map<string, Uint8Array | null> {
  const byPath = new Map<string, { place: FilePlace; edits: MessageEdit[] }>();
  for (const edit of edits) {
    const { locale } = edit;
    const like = edit.like ?? catalog.sourceOf(edit.id)?.entry;
    const place =
      edit.source === null ? catalog.fileWith(locale, edit.id) : catalog.placeFor(locale, edit.id);
    if (!place) continue;
    if (!byPath.has(place.path)) byPath.set(place.path, { place, edits: [] });
    byPath.get(place.path)!.edits.push(copyOfEdit(edit, like));
  }
  return new Map(
    Array.from(byPath, ([path, each]) => [
      path,
      editCatalogFile(fileAt(catalog, each.place), each.edits),
    ]),
  );
}

/** Makes all of the edits or none, and gives the paths that changed. The catalogue is stale afterwards. */
export const applyEdits = async (
  catalog: ProjectCatalog,
  edits: Iterable<LocaleEdit>,
): Promise<string[]> => writeFiles(planEdits(catalog, edits), { cwd: catalog.cwd });

function fileAt(catalog: ProjectCatalog, place: FilePlace | PlacedFile): PlacedFile {
  if ('entries' in place) {
    const fault = place.errors.find(({ id }) => id === undefined);
    if (fault) throw fault;
    return place;
  }
  const options = catalog.readOptionsOf(place);
  // A catalogue that was opened at one file or one locale does not list the others.
  if (statsOf(place.path)) return fileAt(catalog, readCatalogFile(options));
  const format = formatOf(place.path);
  const siblings = catalog.filesOf(catalog.sourceLocales[0] ?? place.locale);
  const isAlike = (file: PlacedFile): boolean => file.format === format;
  // All `.mf2` files are written alike, and there may be many.
  const twin =
    format !== 'mf2' && siblings.find((file) => isAlike(file) && file.prefix === place.prefix);
  return newCatalogFile(twin || (siblings.find(isAlike) ?? readCatalogFile(options, '')), options);
}
