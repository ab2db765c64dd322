import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  formatOf,
  placeOfFile,
  readCatalogFile,
  type CatalogEntry,
  type FilePlace,
} from '@mf2kit/project/internal';
import type { Diagnostic } from '@mf2kit/check';
import type { EditorOptions } from '@mf2kit/check/editor';
import { createFileChecker, PassCache } from '@mf2kit/check/internal';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Disk, PlacedFile } from './disk.js';
import type { ProjectSettings } from './projects.js';

/** The tokens of one value in the protocol's encoding, as if the value began the file. */
export interface TokenRun {
  data: number[];
  /** Where its last token starts. */
  last: { line: number; character: number };
}

/** One version of an open file, read and checked. */
export interface Snapshot {
  document: TextDocument;
  file: PlacedFile;
  /** Those that stand in this file. */
  diagnostics: Diagnostic[];
  /** About the messages that belong in this file and are not there. */
  missing: Diagnostic[];
  /** By the text of a value, as the file has it. */
  tokens: PassCache<TokenRun>;
  optionsFor(entry: CatalogEntry): EditorOptions;
}

/** A document that was never saved counts as a file in the working folder. */
export function pathOf({ uri, languageId }: TextDocument): string | undefined {
  if (uri.startsWith('file:')) return fileURLToPath(uri);
  return languageId === 'mf2' ? join(process.cwd(), 'untitled.mf2') : undefined;
}

/** Its place in a catalogue, unless it is just some JSON or YAML. */
export function placeOf(
  path: string,
  { catalog, sourceLocale }: Partial<ProjectSettings>,
): FilePlace | undefined {
  const isOutside = catalog !== undefined && !path.startsWith(join(catalog, sep));
  if (isOutside && formatOf(path) !== 'mf2') return undefined;
  return placeOfFile(path, { sourceLocale, root: catalog });
}

/** What is kept of an open file from edit to edit. */
export class OpenFile {
  readonly #check: ReturnType<typeof createFileChecker>;
  readonly #tokens = new PassCache<TokenRun>();
  #last?: { version: number; snapshot: Snapshot };

  constructor(
    readonly project: ProjectSettings,
    private readonly place: FilePlace,
    private readonly disk: Disk,
  ) {
    this.#check = createFileChecker(project);
  }

  /** Another file has changed, so the last snapshot may no longer hold. */
  forget(): void {
    this.#last = undefined;
  }

  snapshot(document: TextDocument): Snapshot {
    if (this.#last?.version !== document.version) {
      this.#last = { version: document.version, snapshot: this.#take(document) };
    }
    return this.#last.snapshot;
  }

  #take(document: TextDocument): Snapshot {
    const { project, place } = this;
    const read = readCatalogFile(place, document.getText());
    // A single message that no locale's name claims is no reason to search its folder.
    const isAlone =
      read.format === 'mf2' &&
      place.root === dirname(place.path) &&
      place.path.endsWith(`${place.prefix}.mf2`);
    const catalog = isAlone
      ? { locales: [place.locale], filesOf: () => [read] }
      : this.disk.catalogAround(read, project.sourceLocale);
    const file = catalog.filesOf(place.locale).at(-1)!;
    const { diagnostics, originalOf } = this.#check(catalog, file);
    const isCounterpart = new Map<string | undefined, boolean>();
    const belongsHere = ({ file: name }: Diagnostic): boolean => {
      if (!isCounterpart.has(name)) {
        isCounterpart.set(name, placeOfFile(name!, { root: place.root })?.prefix === place.prefix);
      }
      return isCounterpart.get(name)!;
    };
    return {
      document,
      file,
      diagnostics: diagnostics.filter((each) => each.file === file.file),
      missing: diagnostics.filter((each) => each.rule === 'missing-message' && belongsHere(each)),
      tokens: this.#tokens,
      optionsFor: ({ id }) => ({
        functions: project.functions,
        rules: project.rules,
        locale: place.locale,
        original: originalOf(id),
      }),
    };
  }
}
