import { MessageError, type Message } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { resolveLocales } from '@mf2kit/runtime/internal';
import { print, withNotes, type Conversion, type ConversionNote } from '../conversion.js';
import { toRows } from '../variants/tree-to-rows.js';
import { declare, declareDropped } from '../variants/declare.js';
import { markLinguiTags } from './lingui.js';
import { chooseNames } from './names.js';
import type { MF1Options, ReadOptions } from './options.js';
import { parseMF1 } from './parse.js';
import { readElements } from './read.js';

function checkOptions(options: ReadOptions): ReadOptions {
  const { dialect = 'formatjs', locale } = options;
  if (dialect !== 'formatjs' && dialect !== 'icu' && dialect !== 'lingui')
    throw new MessageError(
      'error',
      `The dialect ${show(dialect)} is not "formatjs", "icu" or "lingui"`,
    );
  return { ...options, locale: locale === undefined ? locale : resolveLocales(locale)[0][0] };
}

function convert(source: string, given: ReadOptions, mustBeWritable: boolean) {
  const options = checkOptions(given);
  return withNotes(options, (report) => {
    const elements = parseMF1(source, options);
    const { renames, taken } = chooseNames(elements, mustBeWritable, report);
    const nameOf = (name: string): string => renames.get(name) ?? name;
    const read = readElements(source, elements, options, nameOf, report);
    const [rows, tests] = toRows(read.root, read.tests, options.locale);
    if (options.dialect === 'lingui' && !options.ignoreTag)
      for (const row of rows)
        row.value = markLinguiTags(row.value, { source, mustBeWritable, renames, report });
    const message = declare(rows, tests, read.mayBeText, taken);
    return { message: options.isSource ? declareDropped(message, read.tests) : message, renames };
  });
}

/**
 * Reads ICU MessageFormat 1 as a data model that takes the same values. `{0}` keeps its name, so the
 * model runs but cannot be printed as MF2. For source text, use `convertMF1`.
 * Throws a `MessageError` for a message that is broken or too large.
 */
export const fromMF1 = (source: string, options: MF1Options = {}): Message =>
  convert(source, options, false).message;

/** Converts ICU MessageFormat 1 to MF2 source. Throws as `fromMF1` does. */
export function convertMF1(source: string, options: Omit<MF1Options, 'onNote'> = {}): Conversion {
  const notes: ConversionNote[] = [];
  const { message, renames } = convert(
    source,
    { ...options, onNote: (note) => notes.push(note) },
    true,
  );
  return { text: print(message), notes, renames };
}
