import type { CatalogEntry, PlacedFile, PluralEntry } from '@mf2kit/project/internal';
import { findPrintf, styleOfFlags } from '../../gettext/placeholders.js';
import type { PluralKeys } from '../../gettext/plural-keys.js';
import { convertMF1 } from '../../mf1/convert.js';
import type { ReadOptions } from '../../mf1/options.js';
import { verifyMF1 } from '../../verify/mf1.js';
import { singleMessage, type FindMessages, type Job, type OldMessage } from '../old-message.js';
import type { Converted, Reader } from '../reader.js';
import { arbStyles, flutterNotes } from './arb.js';
import { gettextMessage, gettextPlural, pluralMessages, type PluralConverter } from './gettext.js';

function convert(source: string, options: ReadOptions): Converted {
  const conversion = convertMF1(source, options);
  return {
    ...conversion,
    verify: (text, verifying) =>
      verifyMF1(source, { ...conversion, text }, { ...options, ...verifying }),
  };
}

const readerFor = (options: ReadOptions): Reader => ({
  convert: (source) => convert(source, options),
  convertWithoutTags: (source) => convert(source, { ...options, ignoreTag: true }),
});

function arbReader(entry: CatalogEntry, file: PlacedFile, job: Job, options: ReadOptions): Reader {
  const reader = readerFor({ ...options, ...arbStyles(entry, file, job) });
  // With --dialect, the app does not use Flutter, so the notes on Flutter are left out.
  if (options.dialect) return reader;
  return {
    ...reader,
    convert(source) {
      const converted = reader.convert(source);
      return { ...converted, notes: [...converted.notes, ...flutterNotes(source, options.locale)] };
    },
  };
}

function optionsFor(file: PlacedFile, job: Job): ReadOptions {
  const { ignoreTag, bareValues } = job.options;
  let { dialect } = job.options;
  if (!dialect && file.header?.['X-Generator']?.includes('lingui')) {
    dialect = 'lingui';
    job.note('The PO files that Lingui wrote are read with --dialect lingui.');
  }
  const { isSource } = file.options;
  return {
    dialect,
    formats: job.formats,
    ignoreTag,
    bareValues,
    isSource,
    locale: job.localeOf(file),
  };
}

/** The variable of a plural: the one that Lingui's comment names, or else the only one in its text. */
function countNameOf({ text }: PlacedFile, { metadata, plural }: PluralEntry): string {
  const named =
    metadata &&
    /js-lingui:.*\bpluralize_on=([\w%]+)/.exec(text.slice(metadata.start, metadata.end));
  const names = new Set(Array.from(plural.matchAll(/\{\s*(\w+)\s*[,}]/g), ([, name]) => name!));
  const likely = [...names].find((name) => names.size === 1 || /^(n|count)$/.test(name));
  return named?.[1] ?? likely ?? 'count';
}

/** Writes gettext's forms as one MF1 plural, so that a `#` in them has its meaning. */
function asMF1(
  name: string,
  forms: readonly string[],
  { exact, categories, otherwise }: PluralKeys,
): string {
  const cases = [
    ...[...exact].map(([key, index]) => [`=${key}`, index] as const),
    ...categories,
    ['other', otherwise] as const,
  ];
  return `{${name}, plural, ${cases.map(([key, index]) => `${key} {${forms[index]}}`).join(' ')}}`;
}

function messagesOf(file: PlacedFile, job: Job): OldMessage[] {
  const options = optionsFor(file, job);
  const reader = readerFor(options);
  const messages = file.entries.map((entry) => {
    // A flag such as c-format says that the entry is not MF1.
    const style = styleOfFlags(entry.flags ?? []);
    if (style && style !== 'none') return gettextMessage(entry, file, job, reader);
    return singleMessage(
      entry,
      file.format === 'arb' ? arbReader(entry, file, job, options) : reader,
    );
  });
  const convertPlural: PluralConverter = (entry, forms, plural) => {
    const style = styleOfFlags(entry.flags ?? []);
    if ((style && style !== 'none') || findPrintf(entry.plural))
      return gettextPlural(file, job)(entry, forms, plural);
    const name = countNameOf(file, entry);
    const converted = convert(asMF1(name, forms, plural.keys), options);
    // The ranges are in a text that the file does not have.
    return { ...converted, notes: converted.notes.map((note) => ({ ...note, start: 0, end: 0 })) };
  };
  return [...messages, ...pluralMessages(file, job, reader, convertPlural)];
}

export const mf1Messages: FindMessages = (job) => job.files.map((file) => messagesOf(file, job));
