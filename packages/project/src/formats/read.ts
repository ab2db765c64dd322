import { collectEntries } from './entries.js';
import { fileError, type FileError } from './errors.js';
import { readJson } from './json.js';
import { MAX_ERRORS, MAX_FILE_SIZE, TOO_LARGE } from './limits.js';
import { locator } from './locator.js';
import type { CatalogEntry, CatalogFile, FileFormat, Report } from './types.js';
import { readYaml } from './yaml.js';

/** The format that a file's extension stands for, if it is one of a catalogue. */
export function formatOf(file: string): FileFormat | undefined {
  const extension = /\.(json|ya?ml|mf2)$|\.(json)c$/i.exec(file);
  return (extension?.[1] ?? extension?.[2])?.toLowerCase().replace('yml', 'yaml') as FileFormat;
}

export interface TextOptions {
  /** Its name, for errors and to tell the format. */
  file: string;
  /** By default, that of the extension, or else JSON. */
  format?: FileFormat;
  /** Goes before each id, with a dot. It is the whole id of a `.mf2` file. */
  prefix?: string;
  /** With it, a single top-level key that is the locale is left out of the ids. */
  locale?: string;
}

/** Finds the messages in the text of one file. It never throws: what is wrong is in `errors`. */
export function readCatalogText(text: string, options: TextOptions): CatalogFile {
  const { file, format = formatOf(file) ?? 'json' } = options;
  const locate = locator(text);
  const errors: FileError[] = [];
  const report: Report = ({ start, end }, reason, { tag, ...details } = {}) => {
    if (errors.length > MAX_ERRORS) return;
    // A parser may stop one past the end.
    const place = locate(Math.min(start, text.length), Math.min(end, text.length));
    errors.push(
      errors.length < MAX_ERRORS
        ? fileError(tag ?? 'bad-catalog-file', file, reason, { ...place, ...details })
        : fileError('limit', file, `The file has more than ${MAX_ERRORS} errors`, place),
    );
  };

  let entries: CatalogEntry[] = [];
  if (text.length > MAX_FILE_SIZE) {
    errors.push(fileError('limit', file, TOO_LARGE, { start: 0, end: 0, line: 1, column: 1 }));
  } else if (format === 'mf2') {
    entries = [wholeFile(text, options.prefix || file.replace(/^.*[/\\]|\.[^./\\]*$/g, ''))];
  } else {
    const root = (format === 'json' ? readJson : readYaml)(text, report);
    if (root) entries = collectEntries(root, options, locate, report);
  }
  errors.sort((a, b) => a.start! - b.start!);
  return { file, format, text, entries, errors, locate };
}

/** Editors end a file with a line break, and Windows writes each as two characters. */
function wholeFile(text: string, id: string): CatalogEntry {
  const start = text.startsWith('\ufeff') ? 1 : 0;
  const end = text.length - (/\r\n$|[\r\n]$/.exec(text.slice(-2))?.[0].length ?? 0);
  return {
    id,
    path: [],
    source: text.slice(start, end).replace(/\r\n?/g, '\n'),
    description: undefined,
    key: { start, end: start },
    value: { start, end },
    style: 'mf2',
    isAlias: false,
  };
}
