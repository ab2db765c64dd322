// The work of `mf2 fmt`.
import { editCatalogFile } from '../disk/read.js';
import type { FileError } from '../formats/errors.js';
import { layoutEdits } from '../formats/rewrites/layout.js';
import type { ProjectOptions } from '../project.js';
import type { FileContent } from '../write/changes.js';
import { writeFiles } from '../write/write-files.js';
import { isMisread, type RewriteListener } from './rewrite-listener.js';
import { selectCatalogs } from './select.js';

interface LayoutOptions extends ProjectOptions, RewriteListener {
  cwd: string;
  /** Writes nothing. */
  check?: boolean;
  /** Called for each file or folder that seems to hold messages but is not read. */
  onLeftOut(reason: FileError): void;
}

interface Layout {
  /** The files that change, each with how many of its messages do. */
  changed: { file: string; count: number }[];
  /** How many valid messages were read. */
  messageCount: number;
  /** Some file was left as it is, because it has a fault that may hide messages. */
  hasUnusableFile: boolean;
}

/** Gives the messages at some paths the standard layout. It writes all of the files or none. */
export async function layOutCatalogs(
  paths: readonly string[],
  { check, onFile, onBroken, onLeftOut, ...options }: LayoutOptions,
): Promise<Layout> {
  const contents = new Map<string, FileContent>();
  const layout: Layout = { changed: [], messageCount: 0, hasUnusableFile: false };
  for (const { catalog, isWanted, leftOut } of selectCatalogs(paths, options)) {
    for (const reason of leftOut) onLeftOut(reason);
    const files = catalog.locales.flatMap((locale) => catalog.filesOf(locale));
    for (const file of files.filter(isWanted)) {
      onFile(file);
      if (isMisread(file)) {
        layout.hasUnusableFile = true;
        continue;
      }
      const { edits, broken } = layoutEdits(file);
      for (const { entry, error } of broken) onBroken(error, { file, entry });
      layout.messageCount += file.entries.length - broken.length;
      if (!edits.length) continue;
      if (!contents.has(file.path)) layout.changed.push({ file: file.file, count: edits.length });
      contents.set(file.path, editCatalogFile(file, edits));
    }
  }
  if (!check) await writeFiles(contents, { cwd: options.cwd });
  return layout;
}
