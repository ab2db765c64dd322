// What a react-intl app needs of its converted catalogue: each locale file packed, and a module
// to stand in for `react-intl`.
import { relative, sep } from 'node:path';
import { isMessageError, type Message } from '@mf2kit/model';
import { printable } from '@mf2kit/model/internal';
import { parseValidMessage } from '@mf2kit/parser';
import {
  realPath,
  type CatalogEntry,
  type FilePlace,
  type PlacedFile,
  type Project,
  type ProjectCatalog,
} from '@mf2kit/project/internal';
import { Imports, link, type Linkage, type Scope } from '../generate/imports.js';
import type { Translation } from '../generate/message.js';
import { formattersExpression } from '../generate/packed-modules.js';
import { pluginImports } from '../link-plugins.js';
import { Packs } from '../pack/packs.js';
import { projectOf } from '../project.js';
import { failsAsMF1, isMF1, wasBroken } from './leftovers.js';
import type { ReactIntlOptions } from './options.js';
import { packText, type PackedText } from './pack-text.js';
import { installedDropIn, standInModule, type StandIn } from './stand-in.js';

interface PackedFile {
  /** Those that can be packed. Any other stays as it is, and fails or runs as MF1 in the app. */
  messages: (PackedText & { entry: CatalogEntry; model: Message })[];
  warnings: string[];
}

/** The project of an app. Empty and `null` translations fall back, as they do in react-intl. */
export const projectFor = (options: ReactIntlOptions): Project =>
  projectOf({ ...options, emptyTranslations: 'missing' });

/** The place of a JSON file of the catalogue. */
export function localeFileAt(project: Project, path: string): FilePlace | undefined {
  return path.endsWith('.json') ? project.placeOf(path) : undefined;
}

/** Turbopack takes no absolute path in an import. */
export const specifierFrom =
  (folder: string) =>
  (path: string): string =>
    `./${relative(folder, path).replaceAll(sep, '/')}`;

function modelOf(source: string | undefined): Message | undefined {
  try {
    return source === undefined ? undefined : parseValidMessage(source);
  } catch (error) {
    if (isMessageError(error)) return undefined;
    throw error;
  }
}

/** A catalogue as it is now. Each file is read when it is first needed. */
export class App {
  readonly catalog: ProjectCatalog;
  readonly #packs: Packs;
  readonly #linkage: Linkage;
  readonly #scope: Scope;

  /** @param specifierOf Names a plugin's file as the stand-in sees it. */
  static async open(
    options: ReactIntlOptions,
    specifierOf = (path: string): string => path.replaceAll(sep, '/'),
  ): Promise<App> {
    const project = projectFor(options);
    const { plugins } = await project.loadFunctions();
    return new App(options, project, pluginImports(plugins, specifierOf));
  }

  private constructor(
    readonly options: ReactIntlOptions,
    readonly project: Project,
    plugins: ReturnType<typeof pluginImports>,
  ) {
    this.catalog = project.catalog();
    this.#scope = options.importFrom ?? installedDropIn(project.cwd);
    this.#linkage = link(this.#scope, plugins);
    this.#packs = new Packs(new Set(Object.keys(plugins)));
  }

  /** The files that the stand-in is made from. */
  get inputs(): string[] {
    const { path } = this.project.config;
    return [...(path ? [path] : []), ...this.catalog.places.map((place) => place.path)].map(
      realPath,
    );
  }

  pack(file: PlacedFile, locale: string): PackedFile {
    const messages: PackedFile['messages'] = [];
    const warnings = file.errors.map(({ message }) => printable(message));
    for (const entry of file.entries) {
      const warn = (problem: string): void => {
        const { line, column } = file.locate(entry.value.start, entry.value.end);
        warnings.push(printable(`${file.file}:${line}:${column} ${entry.id}  ${problem}`));
      };
      if (isMF1(entry.source)) {
        if (failsAsMF1(entry.source))
          warn('It is broken MF1, so it falls back. Correct it, then run mf2 convert --from mf1.');
        else if (!this.options.mf1)
          warn('It is MF1, so it falls back. Run mf2 convert --from mf1.');
        continue;
      }
      const model = modelOf(entry.source);
      if (!model) warn('It is not valid MF2, so it falls back. Run mf2 check.');
      else if (wasBroken(model, () => modelOf(this.catalog.sourceOf(entry.id)?.entry.source)))
        warn('It has a broken tag or placeholder as its text, so it falls back.');
      else messages.push({ ...packText(entry.id, model, locale, this.#packs), entry, model });
    }
    return { messages, warnings };
  }

  /** A JSON file of the catalogue with its messages packed. It keeps its keys and its nesting. */
  localeFile(given: string): { json: string; warnings: string[] } | undefined {
    const place = localeFileAt(this.project, given);
    const file =
      place && this.catalog.filesOf(place.locale).find(({ path }) => path === place.path);
    if (!file) return undefined;
    const { messages, warnings } = this.pack(file, place.locale);
    let json = '';
    let end = 0;
    for (const { entry, text } of messages.toSorted(
      (a, b) => a.entry.value.start - b.entry.value.start,
    )) {
      json += file.text.slice(end, entry.value.start) + JSON.stringify(text);
      end = entry.value.end;
    }
    return { json: json + file.text.slice(end), warnings };
  }

  /** The source of the module that stands in for `react-intl` or `react-intl/server`. */
  standIn(kind: StandIn): string {
    const { catalog } = this;
    catalog.requireSource();
    const source = new Map<string, string>();
    const unpacked: Translation[] = [];
    // A source locale such as en-US overrides its parent.
    for (const locale of new Set([...catalog.sourceLocales.toReversed(), ...catalog.locales])) {
      const isSource = catalog.sourceLocales.includes(locale);
      for (const file of catalog.filesOf(locale)) {
        for (const { entry, model, text, isPlain, reason } of this.pack(file, locale).messages) {
          if (isSource && !isPlain) source.set(entry.id, text);
          if (reason) unpacked.push({ id: entry.id, locale, model });
        }
      }
    }
    const imports = new Imports();
    const formatters = unpacked.length
      ? formattersExpression(unpacked, this.#packs, this.#linkage, imports)
      : undefined;
    return standInModule(kind, {
      scope: this.#scope,
      source,
      formatters,
      imports,
      mf1: this.options.mf1,
    });
  }
}
