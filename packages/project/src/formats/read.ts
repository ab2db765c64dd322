import { lineIndex } from '@mf2kit/model/internal';
import { fileError, type FileError, type FileWarning } from './errors.js';
import { MAX_ERRORS, MAX_FILE_SIZE, TOO_LARGE } from './limits.js';
import { FORMATS } from './list.js';
import type {
  CatalogFile,
  Contents,
  FileFormat,
  Range,
  ReadContext,
  TextOptions,
} from './types.js';

/** The format that a file's extension stands for, if it is one of a catalogue. */
export const formatOf = (file: string): FileFormat | undefined =>
  (Object.keys(FORMATS) as FileFormat[]).find((name) => FORMATS[name].extension.test(file));

/** Finds the messages in the text of one file. It never throws: what is wrong is in `errors`. */
export function readCatalogText(text: string, given: TextOptions): CatalogFile {
  const { file, prefix, locale, isSource, sourceHas, allowNull } = given;
  const format = given.format ?? formatOf(file) ?? 'json';
  const options = { file, format, prefix, locale, isSource, sourceHas, allowNull };
  const locate = lineIndex(text);
  // A parser may stop one past the end.
  const placeOf = ({ start, end }: Range) =>
    locate(Math.min(start, text.length), Math.min(end, text.length));
  const errors: FileError[] = [];
  const warnings: FileWarning[] = [];
  const context: ReadContext = {
    ...options,
    locate,
    report(range, reason, { tag, ...details } = {}) {
      if (errors.length > MAX_ERRORS) return;
      const place = placeOf(range);
      errors.push(
        errors.length < MAX_ERRORS
          ? fileError(tag ?? 'bad-catalog-file', file, reason, { ...place, ...details })
          : fileError('limit', file, `The file has more than ${MAX_ERRORS} errors`, place),
      );
    },
    warn: (range, warning) => void warnings.push({ ...warning, ...placeOf(range) }),
  };

  let contents: Partial<Contents> = {};
  if (text.length > MAX_FILE_SIZE) {
    errors.push(fileError('limit', file, TOO_LARGE, { start: 0, end: 0, line: 1, column: 1 }));
  } else {
    contents = FORMATS[format].read(text, context);
    if (!contents.entries?.length && !/\S/.test(text)) reportEmpty(context);
  }
  errors.sort((a, b) => a.start! - b.start!);
  warnings.sort((a, b) => a.start - b.start);
  const nothing = { entries: [], gaps: [], plurals: [] };
  return { file, format, text, options, ...nothing, ...contents, errors, warnings, locate };
}

/** A failed download or an interrupted save leaves such a file. A translation can fall back. */
function reportEmpty({ isSource, report, warn }: ReadContext): void {
  const range = { start: 0, end: 0 };
  const reason = 'The file is empty';
  const suggestion = 'restore its messages, or remove it';
  if (isSource) report(range, reason, { suggestion });
  else warn(range, { rule: 'empty-file', reason, suggestion });
}
