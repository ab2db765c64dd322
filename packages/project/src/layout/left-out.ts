import { basename, dirname, extname, join, relative, sep } from 'node:path';
import { displayName, withSlashes } from '../disk/paths.js';
import { fileError, type FileError } from '../formats/errors.js';
import { formatOf } from '../formats/read.js';
import { foreignFormatOf } from './foreign-formats.js';
import type { LayoutOptions } from './layout.js';
import { hasHostData, readLocaleName } from './locale-name.js';
import { filesUnder } from './walk.js';

/** How far to look into a folder that is not read, for a sign of messages. */
const PROBE_DEPTH = 4;
const PROBE_FOLDERS = 100;

export const leftOutError = (
  path: string,
  { cwd }: LayoutOptions,
  why: string,
  suggestion: string,
): FileError =>
  fileError('bad-catalog-file', displayName(path, cwd), `It is not read, since ${why}`, {
    suggestion,
  });

export function aliasSuggestion(name: string): string {
  const tag = /pseudo/i.test(name) ? 'en-XA' : '…';
  return `name it by a tag such as pt-BR, or give its tag with "localeAliases": { ${JSON.stringify(name)}: "${tag}" }`;
}

/** @param isAlone Whether there is no catalogue here, so that any file is worth a mention. */
export function foreignFile(
  path: string,
  options: LayoutOptions,
  isAlone: boolean,
): FileError | undefined {
  const format = foreignFormatOf(path);
  if (!format || (format.isCommon && !isAlone)) return undefined;
  return leftOutError(path, options, `it is ${format.name}`, format.suggestion);
}

/** Where the left-out files are, and the patterns of the files there that are read. */
export interface Surroundings {
  root: string;
  options: LayoutOptions;
  patterns: readonly string[];
}

function filesSetting(pattern: string, { root, options, patterns }: Surroundings): string {
  const quoted = [...new Set([...patterns, pattern])].map((each) =>
    JSON.stringify(withSlashes(relative(options.configFolder, join(root, each)))),
  );
  return `"files": ${quoted.length > 1 ? `[${quoted.join(', ')}]` : quoted[0]}`;
}

function isPlainLocale(name: string, { localeAliases }: LayoutOptions): boolean {
  const read = readLocaleName(name, localeAliases);
  return read?.certainty === 'sure' && (!!localeAliases?.has(name) || hasHostData(read.locale));
}

/** The pattern of a name that has a locale at one end, as `nav_de` and `en-errors` do. */
function stemPattern(stem: string, options: LayoutOptions, isAlone: boolean): string | undefined {
  if (isPlainLocale(stem, options)) return '{locale}';
  const cuts = Array.from(stem.matchAll(/[-_.]/g), ({ index }) => index);
  const before = cuts.find((cut) => isPlainLocale(stem.slice(cut + 1), options));
  if (before) return `${isAlone ? stem.slice(0, before) : '{namespace}'}${stem[before]}{locale}`;
  const after = cuts.reverse().find((cut) => isPlainLocale(stem.slice(0, cut), options));
  return after ? `{locale}${stem[after]}{namespace}` : undefined;
}

const stemOf = (path: string): string => basename(path, extname(path));

/** For a file in the catalogue's own folder. */
export function unnamedFile(path: string, around: Surroundings, why?: string): FileError {
  const { options, patterns } = around;
  const pattern = stemPattern(stemOf(path), options, !patterns.length);
  const suggestion = pattern
    ? `say what the name means with ${filesSetting(pattern + extname(path), around)}`
    : `${aliasSuggestion(stemOf(path))}`;
  return leftOutError(path, options, why ?? 'its name gives no locale', suggestion);
}

/** For a folder in the catalogue's own. There is no error if nothing in it looks like messages. */
export function unnamedFolder(
  folder: string,
  around: Surroundings,
  why = 'its name gives no locale',
): FileError | undefined {
  const { root, options, patterns } = around;
  const files = probe(folder, options);
  const readable = files.filter((path) => formatOf(path));
  for (const path of readable) {
    const pattern = nestedPattern(relative(root, path), options, !patterns.length);
    if (!pattern) continue;
    const suggestion = `say what the path means with ${filesSetting(pattern, around)}`;
    return leftOutError(folder, options, why, suggestion);
  }
  if (!readable.length) return files.flatMap((path) => foreignFile(path, options, false) ?? [])[0];
  return leftOutError(folder, options, why, `${aliasSuggestion(basename(folder))}`);
}

/** The pattern of a path that has its locale further down, as `editor/toolbar/en.json` does. */
function nestedPattern(path: string, options: LayoutOptions, isAlone: boolean): string | undefined {
  const folders = dirname(path).split(sep);
  const at = folders.findIndex((name, index) => index > 0 && isPlainLocale(name, options));
  if (at > 0) return join(...folders.slice(0, at), '{locale}', `{namespace}${extname(path)}`);
  const stem = stemPattern(stemOf(path), options, true);
  // A single folder with no catalogue beside it is the catalogue, and no namespace.
  const named =
    isAlone && folders.length === 1 ? folders : [...folders.slice(0, -1), '{namespace}'];
  return stem && join(...named, stem + extname(path));
}

function probe(folder: string, { cwd }: LayoutOptions): string[] {
  let entered = 0;
  try {
    return filesUnder(
      folder,
      cwd,
      (each) =>
        relative(folder, each).split(sep).length < PROBE_DEPTH && ++entered <= PROBE_FOLDERS,
    );
  } catch {
    // It is no part of the catalogue, so it need not be readable.
    return [];
  }
}
