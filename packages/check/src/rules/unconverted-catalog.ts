import type { CatalogEntry } from '@mf2kit/project/formats';
import type { LocaleFile, Located } from '../catalog/locale-index.js';
import { i18nextPlaceholderIn, MF1_ARGUMENT, MF2_SYNTAX, mf1ErrorOf } from '../foreign-syntax.js';
import type { Rule } from './rule.js';

/** Reports a catalogue that is still written for another library, once instead of for each message. */
export const unconvertedCatalog: Rule = {
  name: 'unconverted-catalog',
  severity: 'error',
  description: 'The catalogue is written for another library',
  help: 'Run the "mf2 convert" command that is named.',
};

/** Fewer messages than this are reported one by one. */
const MIN_INVALID = 2;
const MIN_BARE_WORDS = 10;

const NUMBERED_TAG = /<\d+\/?>/;
const BARE_WORD = /(?<![\\{])\{[\p{L}\p{N}_]+\}/u;

export interface ForeignSyntax {
  /** Such as "i18next". */
  library: string;
  /** The arguments of `mf2 convert` that read it. */
  flags: string;
  /** The first message that shows it. */
  example: Located;
  /** False if the messages are valid MF2, which prints `{name}` as "name". */
  hasErrors: boolean;
}

/** Files with even one message in MF2's own syntax have been converted, or were written in MF2. */
export const usesMf2Syntax = (files: readonly LocaleFile[]): boolean =>
  files.some(({ entries }) => entries.some(({ source }) => MF2_SYNTAX.test(source)));

/** Tells which library the files are plainly written for, if any. */
export function foreignSyntaxOf(files: readonly LocaleFile[]): ForeignSyntax | undefined {
  function find(count: number, matches: (entry: CatalogEntry) => unknown): Located | undefined {
    const found: Located[] = [];
    for (const file of files) {
      for (const entry of file.entries) {
        if (matches(entry) && found.push({ file, entry }) === count) return found[0];
      }
    }
    return undefined;
  }

  // A message that is only {{name}} is valid MF2: a quoted pattern.
  const i18next = find(MIN_INVALID, ({ source }) => {
    const placeholder = i18nextPlaceholderIn(source);
    return placeholder && placeholder[0] !== source.trim();
  });
  if (i18next) {
    return { library: 'i18next', flags: '--from i18next', example: i18next, hasErrors: true };
  }
  // Converting again would not help a message that the converter refuses.
  const invalid = find(
    MIN_INVALID,
    ({ source }) =>
      MF1_ARGUMENT.test(source) && !i18nextPlaceholderIn(source) && !mf1ErrorOf(source),
  );
  const example = invalid ?? find(MIN_BARE_WORDS, ({ source }) => BARE_WORD.test(source));
  if (!example) return undefined;
  const isLingui =
    files.some(({ text }) => text.includes('X-Generator: @lingui')) ||
    find(1, ({ source }) => NUMBERED_TAG.test(source));
  return {
    library: isLingui ? 'Lingui' : 'ICU MessageFormat 1',
    flags: isLingui ? '--from mf1 --dialect lingui' : '--from mf1',
    example,
    hasErrors: !!invalid,
  };
}
