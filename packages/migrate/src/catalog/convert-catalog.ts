import { basename, extname, resolve } from 'node:path';
import { rangeInFile } from '@mf2kit/project/formats';
import {
  editCatalogText,
  encodeText,
  openProject,
  writeFiles,
  type CatalogOptions,
  type FileContent,
  type FileError,
  type FileWarning,
  type MessageEdit,
  type PlacedFile,
  type Project,
  type ProjectCatalog,
} from '@mf2kit/project/internal';
import { convertMessage, type MessageDiagnostic, type Outcome } from './convert-message.js';
import type { FindMessages, Job, OldMessage } from './old-message.js';
import { checkOptions, type ConvertCatalogOptions } from './options.js';
import { findForeignSyntax } from './other-libraries.js';
import { keepGroups, readAsGroups } from './plain-groups.js';
import { readFormats } from './read-formats.js';
import type { CatalogConversion, ConversionDiagnostic } from './result.js';
import { draftMessages } from './syntaxes/draft.js';
import { gettextMessages } from './syntaxes/gettext.js';
import { i18nextMessages } from './syntaxes/i18next.js';
import { mf1Messages } from './syntaxes/mf1.js';
import { targetsOf } from './targets.js';

const SYNTAXES: Record<ConvertCatalogOptions['from'], FindMessages> = {
  mf1: mf1Messages,
  draft: draftMessages,
  i18next: i18nextMessages,
  gettext: gettextMessages,
};

const BARE_VALUES_NOTE =
  'With --bare-values, {$name} formats a number or a date for the locale: the year 2024 prints as 2,024 in English. Pass such a value as a string, or add :string to its placeholder.';

const UNMOVED_KEY: MessageDiagnostic = {
  rule: 'ambiguous-object',
  severity: 'warning',
  message:
    'The other commands read an object with this key as one message, and ignore the keys beside it.',
  suggestion: 'rename the key',
  start: 0,
  end: 0,
};

/**
 * Converts the catalogue in a folder, or one file, to MF2. Messages that are MF2 already stay as
 * they are. It writes all files or none, and throws a `MessageError` if the options are unusable or
 * a file cannot be written. What is wrong in the files is in the result.
 */
export async function convertCatalog(
  path: string,
  options: ConvertCatalogOptions,
): Promise<CatalogConversion> {
  checkOptions(options);
  const { from, out, inPlace, verify, bareValues, config, sourceLocale, plugins } = options;
  const project = openProject({ cwd: options.cwd, config, sourceLocale, plugins, catalog: path });
  const { cwd } = project;
  const formats = readFormats(cwd, options.formats);
  const reading: CatalogOptions =
    from === 'i18next' ? { read: (_, read) => readAsGroups(read()) } : {};
  const catalog = project.catalog(reading);
  const files = catalog.locales.flatMap((locale) => catalog.filesOf(locale));
  const targets =
    out === undefined ? files.map((file) => file.path) : targetsOf(cwd, path, out, files);
  const notes = new Set<string>(bareValues ? [BARE_VALUES_NOTE] : []);
  const result: CatalogConversion = {
    files: files.map(({ file, text }) => ({ file, before: text, after: text })),
    // After an error outside any message, some of the file's messages may not have been read.
    unreadable: files
      .filter(({ errors }) => errors.some(({ id }) => id === undefined))
      .map(({ file }) => file),
    diagnostics: [
      ...catalog.leftOut.map((error) => fromFile(error.file, error, 'unread-file', 'warning')),
      ...files.flatMap(fileDiagnostics),
    ],
    notes: [],
    counts: { exact: 0, inexact: 0, carriedOver: 0, alreadyMF2: 0 },
    ...(verify && { verified: { messages: 0, trials: 0, differing: 0, unreported: 0 } }),
  };
  if (result.unreadable.length) return result;

  const functions = verify ? (await project.loadFunctions()).functions : undefined;
  const messages = await SYNTAXES[from](
    jobOf(project, catalog, reading, path, {
      options,
      formats,
      files,
      note: (text) => notes.add(text),
    }),
  );
  const hasMF2 = messages.some((own) => own.some(({ syntax }) => syntax === 'mf2'));
  const total = messages.reduce((sum, own) => sum + own.length, 0);
  let done = 0;
  files.forEach((file, index) => {
    const { locale } = file;
    const ids = new Set(file.entries.map(({ id }) => id));
    const edits = messages[index]!.flatMap((old) => {
      const { id, source } = old.entries[0]!;
      const outcome = convertMessage(old, {
        hasMF2,
        bareValues,
        verifying: functions && { locale, functions },
        foreignSyntax: () =>
          old.isCertainlyOld
            ? undefined
            : findForeignSyntax({ id, source, locale, has: (each) => ids.has(each) }, from),
      });
      count(result, outcome);
      for (const each of outcome.diagnostics)
        result.diagnostics.push(locate(file, old.entries, each));
      options.onProgress?.(++done, total);
      return editsOf(old, outcome);
    });
    const edited = editCatalogText(file, edits);
    const [after, unmoved] = from === 'i18next' ? keepGroups(file, edited) : [edited, []];
    result.files[index]!.after = after;
    for (const entry of unmoved.length ? file.entries.filter(({ id }) => unmoved.includes(id)) : [])
      result.diagnostics.push(locate(file, [entry], UNMOVED_KEY));
  });

  if (out !== undefined || inPlace) {
    const contents = files.map((file, index): [string, FileContent] => {
      const { after } = result.files[index]!;
      // A copy is UTF-8, except that a PO file must keep the charset that its header names.
      return [
        targets[index]!,
        inPlace || file.format === 'po' ? encodeText(after, file, file.file) : Buffer.from(after),
      ];
    });
    await writeFiles(new Map(contents), { cwd });
  }
  return { ...result, notes: [...notes] };
}

function jobOf(
  project: Project,
  catalog: ProjectCatalog,
  reading: CatalogOptions,
  path: string,
  job: Omit<Job, 'wholeCatalog' | 'localeOf'>,
): Job {
  let whole = resolve(project.cwd, path) === catalog.root ? catalog : undefined;
  const isOneFile = resolve(project.cwd, path) === catalog.places[0]!.path;
  return {
    ...job,
    wholeCatalog: () => (whole ??= project.catalogAround(catalog.places[0]!, reading)),
    localeOf({ locale, localeName, path: own }) {
      if (localeName === undefined)
        return job.options.sourceLocale === undefined ? undefined : locale;
      // On its own, `pl/sms.json` could be in Polish or in Skolt Sami.
      const name = basename(own, extname(own));
      const isDoubtful =
        isOneFile && !project.config.files && name !== localeName && /^[a-z]{2,3}$/.test(name);
      return isDoubtful ? undefined : locale;
    },
  };
}

function editsOf(
  { id, entries: [first, ...others] }: OldMessage,
  { text }: Outcome,
): MessageEdit[] {
  if (text === undefined) return [];
  const replaces = first!.id === id ? undefined : first!.id;
  const key = first!.path.at(-1);
  // The new key is the old one without its suffix.
  const like = replaces && {
    path: first!.path.with(-1, `${key}`.slice(0, id.length - replaces.length)),
  };
  return [
    { id, source: text, dropsFormatFlags: true, ...(like && { replaces, like }) },
    ...others.map((entry) => ({ id: entry.id, source: null })),
  ];
}

function count({ counts, verified }: CatalogConversion, { status, verification }: Outcome): void {
  counts[status]++;
  if (!verified || !verification) return;
  verified.messages++;
  verified.trials += verification.count;
  if (verification.differences.length === 0) return;
  verified.differing++;
  if (status === 'exact') verified.unreported++;
}

function locate(
  file: PlacedFile,
  entries: OldMessage['entries'],
  diagnostic: MessageDiagnostic,
): ConversionDiagnostic {
  const entry = entries.find(({ id }) => id === diagnostic.id) ?? entries[0]!;
  const { start, end } = diagnostic.end
    ? rangeInFile(file.text, entry, diagnostic.start, diagnostic.end)
    : entry.key;
  return { ...diagnostic, ...file.locate(start, end), file: file.file, id: entry.id };
}

function fromFile(
  file: string,
  { reason, suggestion, start = 0, end = 0, line = 1, column = 1 }: FileError | FileWarning,
  rule: string,
  severity: 'error' | 'warning',
): ConversionDiagnostic {
  return { rule, severity, message: `${reason}.`, suggestion, file, start, end, line, column };
}

const fileDiagnostics = ({ file, errors, warnings }: PlacedFile): ConversionDiagnostic[] => [
  ...errors.map((error) => fromFile(file, error, error.type, 'error')),
  ...warnings
    .filter(({ rule }) => rule !== 'gettext-plural')
    .map((each) => fromFile(file, each, each.rule, 'warning')),
];
