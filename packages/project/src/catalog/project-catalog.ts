import { MessageError } from '@mf2kit/model';
import { fallbackChain } from '@mf2kit/runtime/internal';
import type { Config } from '../config/load-config.js';
import { readCatalogFile, readLocaleFiles, type PlacedFile } from '../disk/read.js';
import type { FileError } from '../formats/errors.js';
import type { CatalogEntry, TextOptions } from '../formats/types.js';
import type { Found } from '../layout/find.js';
import type { FilePlace, Layout } from '../layout/layout.js';
import { placerFor } from './place-for.js';
import type { SourceMessages } from './source-messages.js';

export interface LocatedMessage {
  file: PlacedFile;
  entry: CatalogEntry;
}

export interface CatalogOptions {
  /**
   * Stands between the catalogue and the disk, to keep files or to give unsaved text.
   * `read()` reads the file as it is saved, and `read(text)` reads that text in its place.
   */
  read?(place: FilePlace, read: (text?: string) => PlacedFile): PlacedFile;
}

interface CatalogSettings extends CatalogOptions, Pick<Config, 'fallbacks' | 'emptyTranslations'> {
  cwd: string;
  sourceLocale: string;
}

/** A project's files as they were listed at one time. A locale is read when it is first asked for. */
export class ProjectCatalog {
  readonly cwd: string;
  /** The catalogue's folder, absolute. */
  readonly root: string;
  readonly sourceLocale: string;
  /** Those that have a file, in the order of their paths. */
  readonly locales: readonly string[];
  /** The source locale and its parents, as far as they have files. */
  readonly sourceLocales: readonly string[];
  readonly places: readonly FilePlace[];
  /** The files and folders that seem to hold messages but are not read, each with the reason. */
  readonly leftOut: readonly FileError[];

  readonly #layout: Layout;
  readonly #settings: CatalogSettings;
  readonly #places = new Map<string, FilePlace[]>();
  readonly #files = new Map<string, readonly PlacedFile[]>();
  readonly #messages = new Map<string, ReadonlyMap<string, LocatedMessage>>();
  readonly #owners = new Map<string, ReadonlyMap<string | undefined, PlacedFile>>();
  readonly #placers = new Map<string, (id: string) => FilePlace>();

  constructor({ layout, places, leftOut }: Found, settings: CatalogSettings) {
    for (const place of places) {
      if (!this.#places.has(place.locale)) this.#places.set(place.locale, []);
      this.#places.get(place.locale)!.push(place);
    }
    this.#layout = layout;
    this.#settings = settings;
    this.cwd = settings.cwd;
    this.root = layout.root;
    this.sourceLocale = settings.sourceLocale;
    this.locales = [...this.#places.keys()];
    this.sourceLocales = fallbackChain(this.sourceLocale, this.locales, this.sourceLocale);
    this.places = places;
    this.leftOut = leftOut;
  }

  /** Throws `bad-config` if the source locale has no file. */
  requireSource(): void {
    if (this.sourceLocales.length) return;
    const reason = `There are no messages in the source locale ${this.sourceLocale}, only in ${this.locales.join(', ')}`;
    throw new MessageError('bad-config', reason, {
      suggestion: 'name one with --source-locale, or with "sourceLocale"',
    });
  }

  /** Throws `bad-config` if the setting `fallbacks` names a locale that has no file. */
  requireFallbacks(): void {
    const { fallbacks = {} } = this.#settings;
    const locales = [...new Set([this.sourceLocale, ...this.locales])];
    for (const [from, list] of Object.entries(fallbacks)) {
      const absent = list.find((each) => !fallbackChain(each, locales, each, fallbacks).length);
      if (!absent) continue;
      throw new MessageError('bad-config', `The fallback ${absent} of ${from} has no file`, {
        suggestion: `add one, or name one of ${locales.join(', ')} in "fallbacks"`,
      });
    }
  }

  /** Where a locale's messages are looked for, in order. Only locales that have files are in it. */
  chainOf(locale: string): string[] {
    return fallbackChain(locale, this.locales, this.sourceLocale, this.#settings.fallbacks);
  }

  placesOf(locale: string): readonly FilePlace[] {
    return this.#places.get(locale) ?? [];
  }

  /** It never throws: what is wrong with a file is in its `errors`. */
  filesOf(locale: string): readonly PlacedFile[] {
    if (!this.#files.has(locale)) {
      this.#files.set(
        locale,
        readLocaleFiles(this.placesOf(locale), (place) => this.#read(place)),
      );
    }
    return this.#files.get(locale)!;
  }

  /** A locale's own messages by id, without the empty ones that count as missing. */
  messagesOf(locale: string): ReadonlyMap<string, LocatedMessage> {
    let messages = this.#messages.get(locale);
    if (!messages) {
      const own = new Map<string, LocatedMessage>();
      for (const file of this.filesOf(locale)) {
        for (const entry of file.entries) {
          if (!this.#countsAsMissing(locale, entry)) own.set(entry.id, { file, entry });
        }
      }
      this.#messages.set(locale, (messages = own));
    }
    return messages;
  }

  /** The message as the source locale has it, or inherits it. */
  sourceOf(id: string): LocatedMessage | undefined {
    for (const locale of this.sourceLocales) {
      const message = this.messagesOf(locale).get(id);
      if (message) return message;
    }
    return undefined;
  }

  /** The source locale's messages, for comparing an app's code with. */
  sourceMessages(): SourceMessages {
    const { locales, sourceLocales } = this;
    let faulty: Set<string | undefined> | undefined;
    return {
      ids: () => [...new Set(sourceLocales.flatMap((each) => [...this.messagesOf(each).keys()]))],
      sourceOf: (id) => this.sourceOf(id)?.entry.source,
      placeOf: (id) => {
        const { file, entry } = this.sourceOf(id)!;
        return {
          file: file.file,
          locale: file.locale,
          ...file.locate(entry.key.start, entry.key.end),
        };
      },
      mayHave: (id) => {
        faulty ??= new Set(
          sourceLocales
            .flatMap((each) => this.filesOf(each))
            .flatMap(({ errors }) => errors.map((error) => error.id)),
        );
        // A fault that belongs to no message may hide any.
        return (
          faulty.has(undefined) || faulty.has(id) || locales.some((each) => this.fileWith(each, id))
        );
      },
    };
  }

  /** The file that has a message, or else the one that should get it, which may not exist yet. */
  placeFor(locale: string, id: string): FilePlace {
    const holder = this.fileWith(locale, id);
    if (holder) return holder;
    if (!this.#placers.has(locale))
      this.#placers.set(locale, placerFor(this, this.#layout, locale));
    return this.#placers.get(locale)!(id);
  }

  /** The file in which a locale has an id, even if its message is empty or fuzzy. */
  fileWith(locale: string, id: string): PlacedFile | undefined {
    if (!this.#owners.has(locale)) {
      const owners = new Map<string | undefined, PlacedFile>();
      for (const file of this.filesOf(locale).toReversed()) {
        for (const list of [file.gaps, file.plurals])
          for (const each of list) owners.set(each.id, file);
      }
      for (const file of this.filesOf(locale))
        for (const each of file.entries) owners.set(each.id, file);
      this.#owners.set(locale, owners);
    }
    return this.#owners.get(locale)!.get(id);
  }

  /** How a file is read. The source locale's ids decide what an object in a translation means. */
  readOptionsOf(place: FilePlace): FilePlace & TextOptions {
    const isSource =
      this.sourceLocales.includes(place.locale) || place.locale === this.sourceLocale;
    const isCompared = !isSource && this.sourceLocales.length > 0;
    const options: Pick<TextOptions, 'isSource' | 'sourceHas' | 'allowNull'> = {
      isSource,
      sourceHas: isCompared ? (id) => !!this.sourceOf(id) : undefined,
      allowNull: !isSource && this.#settings.emptyTranslations === 'missing',
    };
    // A spread is several times slower, which shows with one file for each message.
    return Object.assign(options, place);
  }

  /** Forgets what was read of a locale, so that the next question reads it again. */
  forget(locale: string): void {
    this.#files.delete(locale);
    this.#messages.delete(locale);
    this.#owners.delete(locale);
    this.#placers.clear();
  }

  #countsAsMissing(locale: string, { id, source }: CatalogEntry): boolean {
    return (
      source === '' &&
      this.#settings.emptyTranslations === 'missing' &&
      !this.sourceLocales.includes(locale) &&
      this.sourceOf(id)?.entry.source !== ''
    );
  }

  #read(place: FilePlace): PlacedFile {
    const read = (text?: string): PlacedFile => readCatalogFile(this.readOptionsOf(place), text);
    return this.#settings.read?.(place, read) ?? read();
  }
}
