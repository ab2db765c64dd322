// Stays only until the last caller has moved to `openProject`.
import { resolve } from 'node:path';
import { canonicalLocale } from '@mf2kit/runtime/internal';
import { findByNames, guessPlace, noFilesError } from '../layout/find.js';
import type { FilePlace, LayoutOptions } from '../layout/layout.js';
import { NamedLayout } from '../layout/named-layout.js';
import { displayName, isInside } from './paths.js';

export type { FilePlace };

interface FindOptions {
  cwd?: string;
  sourceLocale?: string;
  root?: string;
}

const optionsOf = ({ cwd = process.cwd(), sourceLocale = 'en' }: FindOptions): LayoutOptions => ({
  cwd,
  configFolder: cwd,
  sourceLocale: canonicalLocale(sourceLocale),
});

export function placeOfFile(given: string, find: FindOptions = {}): FilePlace | undefined {
  const options = optionsOf(find);
  const path = resolve(options.cwd, given);
  const root = find.root && resolve(options.cwd, find.root);
  return root && isInside(root, path)
    ? new NamedLayout(root, options).placeOf(path)
    : guessPlace(path, options);
}

export function findCatalogFiles(
  given: string,
  find: FindOptions = {},
): { files: FilePlace[]; skipped: string[] } {
  const options = optionsOf(find);
  const path = resolve(options.cwd, given);
  const { places, leftOut } = findByNames(path, options);
  if (!places.length) throw noFilesError(displayName(path, options.cwd), leftOut);
  return { files: places, skipped: leftOut.map(({ file }) => file) };
}
