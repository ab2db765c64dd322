import { join, relative, resolve } from 'node:path';
import { showValue } from '@mf2kit/runtime';
import { commonFolder, displayName, isInside, statsOf, withSlashes } from '../disk/paths.js';
import type { FilePlace, Layout, LayoutOptions, Listing } from './layout.js';
import { aliasSuggestion, leftOutError } from './left-out.js';
import { readLocaleName } from './locale-name.js';
import { Matcher, WILDCARD, type FilePattern, type Match } from './pattern.js';
import { filesUnder, NEVER_MESSAGES } from './walk.js';

interface Anchored {
  /** The folder before the first wildcard, absolute. */
  base: string;
  matcher: Matcher;
}

/** The files that the setting `files` names. */
export class PatternLayout implements Layout {
  readonly root: string;
  readonly #patterns: Anchored[];
  readonly options: LayoutOptions;

  constructor(patterns: readonly FilePattern[], options: LayoutOptions) {
    this.options = options;
    this.#patterns = patterns.map(({ pattern, folder }) => {
      const written = withSlashes(pattern);
      const start = written.lastIndexOf('/', WILDCARD.exec(written)?.index) + 1;
      const matcher = new Matcher(written.slice(start), options.localeAliases?.keys());
      return { base: resolve(folder, written.slice(0, start)), matcher };
    });
    this.root = commonFolder(this.folders);
  }

  /** The folders in which a new file can appear. */
  get folders(): string[] {
    return [...new Set(this.#patterns.map(({ base }) => base))];
  }

  list(): Listing {
    const options = this.options;
    const paths = this.#patterns.flatMap(({ base, matcher }) =>
      statsOf(base)?.isDirectory()
        ? filesUnder(base, options.cwd, (each) => matcher.enters(withSlashes(relative(base, each))))
        : [],
    );
    const listing: Listing = { places: [], leftOut: [] };
    for (const path of [...new Set(paths)].sort()) {
      const place = this.placeOf(path);
      const name = place ? undefined : this.#matches(path)[0]?.match.localeName;
      if (place) listing.places.push(place);
      if (name === undefined) continue;
      const suggestion = `${aliasSuggestion(name)}`;
      listing.leftOut.push(
        leftOutError(path, options, `${showValue(name)} is no locale`, suggestion),
      );
    }
    return listing;
  }

  placeOf(path: string): FilePlace | undefined {
    const { locale, match } = this.#matches(path).find((each) => each.locale) ?? {};
    if (!locale || !match) return undefined;
    const { localeName, namespace = '' } = match;
    const file = displayName(path, this.options.cwd);
    return {
      path,
      file,
      locale,
      localeName,
      prefix: namespace.replaceAll('/', '.'),
      root: this.root,
    };
  }

  pathsLike(like: FilePlace, localeName: string, prefix: string): string[] {
    const own = this.#matches(like.path).find(({ locale }) => locale);
    const namespace = prefix === like.prefix ? (own?.match.namespace ?? prefix) : prefix;
    return [...(own ? [own.pattern] : []), ...this.#patterns].flatMap((pattern) => {
      const match = pattern === own?.pattern ? own.match : undefined;
      const path = pattern.matcher.fill(localeName, namespace, match);
      return path ? join(pattern.base, path) : [];
    });
  }

  /** Each way to read a path, in the order of the patterns, with its locale if it has one. */
  #matches(path: string): { pattern: Anchored; match: Match; locale: string | undefined }[] {
    const { sourceLocale, localeAliases } = this.options;
    return this.#patterns.flatMap((pattern) => {
      if (!isInside(pattern.base, path)) return [];
      const inside = withSlashes(relative(pattern.base, path));
      if (inside.split('/').some((name) => NEVER_MESSAGES.test(name))) return [];
      return pattern.matcher.match(inside).map((match) => ({
        pattern,
        match,
        locale:
          match.localeName === undefined
            ? sourceLocale
            : readLocaleName(match.localeName, localeAliases)?.locale,
      }));
    });
  }
}
