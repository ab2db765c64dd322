import { MessageSyntaxError } from '@mf2kit/model';
import type { CatalogEntry, PlacedFile, PluralEntry } from '@mf2kit/project/internal';
import { convertGettext, type GettextOptions, type GettextPlural } from '../../gettext/convert.js';
import { findPrintf, isFormatFlag, styleOfFlags } from '../../gettext/placeholders.js';
import { ENGLISH_FORMS, parsePluralForms, type PluralForms } from '../../gettext/plural-forms.js';
import { pluralKeysOf, type PluralKeys } from '../../gettext/plural-keys.js';
import { singleMessage, type FindMessages, type Job, type OldMessage } from '../old-message.js';
import type { Converted, Note, Reader } from '../reader.js';

export type PluralConverter = (
  entry: PluralEntry,
  forms: readonly string[],
  plural: GettextPlural,
) => Converted;

const withNote = (converted: Converted, type: Note['type'], message: string): Converted => ({
  ...converted,
  notes: [...converted.notes, { type, message, start: 0, end: 0 }],
});

/** @param sample A text that shows the placeholders, for an entry whose flags do not name them. */
function convert(
  forms: readonly string[],
  flags: readonly string[] = [],
  sample: string,
  options: Omit<GettextOptions, 'style'>,
  plural?: GettextPlural,
): Converted {
  const flagged = styleOfFlags(flags);
  const style = flagged ?? (findPrintf(sample) ? 'printf' : 'none');
  const converted = convertGettext(forms, { ...options, style }, plural);
  const unknown = !flagged && flags.find(isFormatFlag);
  return unknown
    ? withNote(
        converted,
        'inexact',
        `The placeholders of ${unknown} are not known, and stay plain text; rewrite them as {$name}`,
      )
    : converted;
}

const optionsFor = (file: PlacedFile, job: Job): Omit<GettextOptions, 'style'> => ({
  bareValues: job.options.bareValues,
  locale: job.localeOf(file),
  isSource: file.options.isSource,
});

/** @param reader Reads the entry once it has lost its format flags. */
export function gettextMessage(
  entry: CatalogEntry,
  file: PlacedFile,
  job: Job,
  reader: Reader,
): OldMessage {
  const message = singleMessage(entry, reader);
  const { source, flags } = entry;
  const isCertainlyOld = message.syntax !== 'mf2' && flags?.some(isFormatFlag);
  return {
    ...message,
    isCertainlyOld,
    convert: () => convert([source], flags, source, optionsFor(file, job)),
  };
}

export const gettextPlural =
  (file: PlacedFile, job: Job): PluralConverter =>
  ({ flags, plural: sample }, forms, plural) =>
    convert(forms, flags, sample, optionsFor(file, job), plural);

/** The entries with `msgid_plural`. One that is not translated stays as it is. */
export function pluralMessages(
  file: PlacedFile,
  job: Job,
  reader: Reader,
  convertPlural: PluralConverter,
): OldMessage[] {
  const locale = job.localeOf(file);
  const keysByRule = new Map<PluralForms, PluralKeys>();
  let ownRule: PluralForms | undefined;

  function convertEntry(entry: PluralEntry, isTranslated: boolean): Converted {
    const forms = isTranslated ? entry.forms : [entry.singular, entry.plural];
    const rule =
      isTranslated && file.pluralForms
        ? (ownRule ??= parsePluralForms(file.pluralForms))
        : ENGLISH_FORMS;
    const keys =
      keysByRule.get(rule) ?? keysByRule.set(rule, pluralKeysOf(rule, locale)).get(rule)!;
    checkForms(forms, rule, keys, !!file.pluralForms);
    const converted = convertPlural(entry, forms, { sourceText: entry.plural, rule, keys });
    if (keys.mismatch === undefined) return converted;
    const message = `The file's Plural-Forms does not fit the plural categories of ${locale ?? 'an unknown locale'}: MF2 chooses another form for ${keys.mismatch} and other counts`;
    return withNote(converted, 'inexact', message);
  }

  const fuzzy = [
    ...file.gaps.filter(({ kind }) => kind === 'fuzzy'),
    ...file.plurals.filter(({ isFuzzy }) => isFuzzy),
  ];
  if (fuzzy.length)
    job.note(
      'Fuzzy entries are not in use, and are not converted. Convert again when they have been reviewed.',
    );
  return file.plurals.flatMap((entry) => {
    const isTranslated = !entry.isFuzzy && entry.forms.some(Boolean);
    if (!isTranslated && !file.options.isSource) return [];
    return {
      id: entry.id,
      entries: [entry],
      syntax: 'old',
      isCertainlyOld: true,
      reader,
      convert: () => convertEntry(entry, isTranslated),
    };
  });
}

function checkForms(
  forms: readonly string[],
  { count }: PluralForms,
  keys: PluralKeys,
  hasHeader: boolean,
): void {
  if (forms.length !== count) {
    const reason = `The entry has ${forms.length} plural forms, but ${hasHeader ? `nplurals is ${count}` : 'the file has no Plural-Forms'}`;
    throw new MessageSyntaxError('syntax-error', reason, {
      suggestion: 'correct the entry or the header',
    });
  }
  const empty = [...keys.exact.values(), ...keys.categories.values(), keys.otherwise].find(
    (index) => !forms[index],
  );
  if (empty !== undefined)
    throw new MessageSyntaxError('syntax-error', `msgstr[${empty}] is empty`, {
      suggestion: 'translate every form',
    });
}

export const gettextMessages: FindMessages = (job) =>
  job.files.map((file) => {
    const reader: Reader = {
      acceptsAnyText: true,
      convert: (source) => convert([source], [], source, optionsFor(file, job)),
    };
    return [
      ...file.entries.map((entry) => gettextMessage(entry, file, job, reader)),
      ...pluralMessages(file, job, reader, gettextPlural(file, job)),
    ];
  });
