import { dirname } from 'node:path';
import {
  findCatalogFiles,
  placeOfFile,
  rangeInFile,
  readCatalogFile,
  type CatalogFile,
  type FileError,
  type FilePlace,
} from '@mf2kit/project/internal';
import { convertDraft, convertMF1, type MF1Formats } from '@mf2kit/migrate';
import { verifyDraft, verifyMF1 } from '@mf2kit/migrate/internal';
import { UsageError, type Io } from '../../io.js';
import { loadProject, type Project } from '../../project.js';
import type { ConvertFlags } from './flags.js';
import { readFormats } from './formats.js';
import { convertMessage, type Converter } from './message.js';
import { Report } from './report.js';
import { rewrite } from './rewrite.js';
import { targetsOf } from './targets.js';
import { writeAll } from './write-all.js';

/** Stands for the locale of a file whose path gives none. */
const UNKNOWN = 'und';

/** Whether the locale is no guess: the path gives one, and the file's own name no other. */
function isLocaleCertain({ path, root, locale }: FilePlace, flags: ConvertFlags): boolean {
  const localeIn = (folder: string): string =>
    placeOfFile(path, { root: folder, sourceLocale: UNKNOWN })?.locale ?? UNKNOWN;
  if (localeIn(root) === UNKNOWN) return flags.sourceLocale !== undefined;
  return [UNKNOWN, locale].includes(localeIn(dirname(path)));
}

function converterFor(
  place: FilePlace,
  flags: ConvertFlags,
  formats: MF1Formats | undefined,
  { functions }: Project,
): Converter {
  const { from, verify, dialect, ignoreTag } = flags;
  // A guessed locale will do to verify in, but must not shape the result.
  const locale = isLocaleCertain(place, flags) ? place.locale : undefined;
  const options = { dialect, formats, ignoreTag, locale };
  const verifying = { ...options, functions, locale: place.locale };
  const check = from === 'mf1' ? verifyMF1 : verifyDraft;
  return {
    convert: from === 'mf1' ? (source) => convertMF1(source, options) : convertDraft,
    convertWithoutTags:
      from === 'mf1' ? (source) => convertMF1(source, { ...options, ignoreTag: true }) : undefined,
    verify: verify ? (source, conversion) => check(source, conversion, verifying) : undefined,
  };
}

function printFileError(report: Report, file: CatalogFile, error: FileError): void {
  const { type: rule, reason, suggestion, start = 0, end = 0, line = 1, column = 1 } = error;
  const place = { file: file.file, start, end, line, column };
  report.print({ rule, severity: 'error', message: `${reason}.`, suggestion, ...place }, file);
}

export async function runConvert(io: Io, given: string, flags: ConvertFlags): Promise<void> {
  if (!flags.out && !flags.inPlace)
    throw new UsageError('Name where to write with --out, or overwrite the input with --in-place.');
  if (flags.from === 'draft' && (flags.dialect ?? flags.formats ?? flags.ignoreTag) !== undefined)
    throw new UsageError('--dialect, --formats and --ignore-tag are only for --from mf1.');
  const project = await loadProject(io, flags);
  const formats = flags.formats === undefined ? undefined : readFormats(io.cwd, flags.formats);
  const { sourceLocale } = project;
  const { files: places, skipped } = findCatalogFiles(given, { cwd: io.cwd, sourceLocale });
  const targets = targetsOf(io.cwd, given, flags.out, places);

  const report = new Report(io);
  for (const path of skipped) report.note(`${path} is left out: its name gives no locale.`);
  const outputs = new Map<string, string>();
  const unusable: string[] = [];
  let hasBadTags = false;
  let alreadyConverted: string | undefined;

  places.forEach((place, index) => {
    const file = readCatalogFile(place);
    for (const error of file.errors) printFileError(report, file, error);
    // An error that belongs to no message may have hidden some from the reader.
    if (file.errors.some(({ id }) => id === undefined)) return void unusable.push(file.file);
    if (!file.text.trim()) report.note(`${file.file} is empty.`);
    const converter = converterFor(place, flags, formats, project);
    const texts = file.entries.map((entry) => {
      const outcome = convertMessage(entry.source, converter);
      for (const finding of outcome.findings) {
        const { start, end } = rangeInFile(file.text, entry, finding.start, finding.end);
        report.print({ ...finding, ...file.locate(start, end), file: file.file }, file, entry.id);
      }
      if (outcome.status === 'mf2') alreadyConverted ??= file.file;
      hasBadTags ||= outcome.status === 'bad-tags';
      report.count(outcome);
      report.progress(index + 1, places.length);
      return outcome.text;
    });
    outputs.set(targets[index]!, rewrite(file, texts));
  });
  report.close();
  if (hasBadTags) report.note('If the app formats with ignoreTag, add --ignore-tag.');

  if (unusable.length)
    throw new UsageError(`Nothing was written, because ${unusable.join(', ')} cannot be read.`);
  // A second conversion would escape the text of the first again.
  if (flags.inPlace && alreadyConverted)
    throw new UsageError(
      `Nothing was written, because ${alreadyConverted} already holds MF2; to convert it anyway, use --out.`,
    );
  writeAll(outputs);
  io.stdout.write(report.summary(outputs.size, flags.out ?? given, !!flags.verify));
  io.exitCode = report.hasErrors ? 1 : 0;
}
