// Tells from all of a catalogue's messages which library it is written for.
import { i18nextPlaceholderIn, MF1_ARGUMENT, MF2_SYNTAX } from '../foreign-syntax.js';
import { mf1ErrorOf } from '../with-converter.js';
import type { LocaleFile, Located } from './locale-index.js';

/** Fewer messages than this are reported one by one. */
const MIN_INVALID = 2;
const MIN_BARE_WORDS = 10;

const NUMBERED_TAG = /<\d+\/?>/;
const QUOTED_PATTERN = /^\s*\{\{[^{}]*\}\}\s*$/;
const BARE_WORD = /(?<![\\{])\{[\p{L}\p{N}_]+\}/u;

export interface ForeignSyntax {
  /** Such as "for i18next". */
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

/** For an app that is being set up: `mf2`, or else the library that even one message is written for. */
export const suspectedSyntaxOf = (
  files: readonly LocaleFile[],
): ForeignSyntax | 'mf2' | undefined =>
  usesMf2Syntax(files) ? 'mf2' : foreignSyntaxOf(files, { isSuspected: true });

/** Tells which library the files are plainly written for. With `isSuspected`, one message is enough. */
export function foreignSyntaxOf(
  files: readonly LocaleFile[],
  { isSuspected = false } = {},
): ForeignSyntax | undefined {
  const [minInvalid, minBareWords] = isSuspected ? [1, 1] : [MIN_INVALID, MIN_BARE_WORDS];
  const plurals = files.flatMap((file) => file.plurals.map((entry) => ({ file, entry })));
  if (plurals.length >= minInvalid) {
    return {
      library: 'for gettext',
      flags: '--from gettext',
      example: plurals[0]!,
      hasErrors: true,
    };
  }
  const { i18next, typed, bare } = messagesBySyntax(files);
  // A real catalogue has a few mistakes that look like another syntax, so the majority decides.
  if (i18next.length > typed.length + bare.length) {
    // A message that is only {{name}} is valid MF2: a quoted pattern.
    const example = firstOf(i18next, minInvalid, (text) => !QUOTED_PATTERN.test(text));
    return example && { library: 'for i18next', flags: '--from i18next', example, hasErrors: true };
  }
  // Converting again would not help a message that the converter refuses.
  const invalid = firstOf(typed, minInvalid, (text) => !mf1ErrorOf(text));
  const example = invalid ?? firstOf(bare, minBareWords, () => true);
  if (!example) return undefined;
  const isLingui = files.some(
    ({ header, entries }) =>
      header?.['X-Generator']?.includes('lingui') ||
      entries.some(({ source }) => NUMBERED_TAG.test(source)),
  );
  return {
    library: isLingui ? 'for Lingui' : 'in ICU MessageFormat 1',
    flags: isLingui ? '--from mf1 --dialect lingui' : '--from mf1',
    example,
    hasErrors: !!invalid,
  };
}

/** The messages with `{{name}}`, those with `{n, plural, …}`, and those with only `{name}`. */
function messagesBySyntax(
  files: readonly LocaleFile[],
): Record<'i18next' | 'typed' | 'bare', Located[]> {
  const found: ReturnType<typeof messagesBySyntax> = { i18next: [], typed: [], bare: [] };
  for (const file of files) {
    for (const entry of file.entries) {
      const { source } = entry;
      if (!source.includes('{')) continue;
      if (i18nextPlaceholderIn(source)) found.i18next.push({ file, entry });
      else if (MF1_ARGUMENT.test(source)) found.typed.push({ file, entry });
      else if (BARE_WORD.test(source)) found.bare.push({ file, entry });
    }
  }
  return found;
}

/** The first message that matches, provided that messages with `count` different ids do. */
function firstOf(
  messages: readonly Located[],
  count: number,
  matches: (source: string) => boolean,
): Located | undefined {
  const ids = new Set<string>();
  let first: Located | undefined;
  for (const message of messages) {
    if (!matches(message.entry.source)) continue;
    first ??= message;
    if (ids.add(message.entry.id).size === count) return first;
  }
  return undefined;
}
