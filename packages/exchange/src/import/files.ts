// Finds and reads the files that came back, and tells their format from their content.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MessageError } from '@mf2kit/model';
import { lineIndex, show } from '@mf2kit/model/internal';
import { displayName, fileError, readTextFile, unreadable } from '@mf2kit/project/internal';
import type { ReadContext, Reader, ReturnedPart } from '../format.js';
import type { Report, ReportedFile } from '../report.js';
import { problemOf, type Workspace } from '../workspace.js';

const EXTENSION = /\.(xlf|\w*xliff|po|json)$/i;

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|__MACOSX$)/.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : EXTENSION.test(entry.name) ? [path] : [];
    })
    .sort();
}

/** The files at some paths, each once. Throws if a path has none. */
export function listFiles(paths: readonly string[], cwd: string): string[] {
  const files = paths.flatMap((given) => {
    const path = resolve(cwd, given);
    let found: string[];
    try {
      found = statSync(path).isDirectory() ? filesIn(path) : [path];
    } catch (cause) {
      throw unreadable(displayName(path, cwd), cause);
    }
    if (found.length > 0) return found;
    throw new MessageError('bad-config', `There is no XLIFF, PO or JSON file in ${given}`);
  });
  return [...new Set(files)];
}

/** XML that is neither UTF-8 nor UTF-16 names its encoding. */
function readText(path: string, file: string): string {
  try {
    return readTextFile(path, file).text;
  } catch (error) {
    if (!(error as MessageError).reason?.includes('not UTF-8')) throw error;
    const bytes = readFileSync(path);
    const label = /^<\?xml[^>]*encoding=["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
    try {
      return new TextDecoder(label, { fatal: true }).decode(bytes);
    } catch {
      throw error;
    }
  }
}

async function readerFor(text: string): Promise<Reader | undefined> {
  if (/^\s*</.test(text)) return (await import('../xliff/read.js')).readXliff;
  if (/^\s*(\{|\/[/*])/.test(text)) return (await import('../icu/file.js')).readIcu;
  return /^[ \t]*msgid[ \t]*"/m.test(text) ? (await import('../po/file.js')).readPo : undefined;
}

/** Throws if the file cannot be read as a whole. */
export async function readReturnedFile(
  path: string,
  { catalog, functions, ids }: Workspace,
  report: Report,
): Promise<ReportedFile & { parts: ReturnedPart[] }> {
  const file = displayName(path, catalog.cwd);
  if (catalog.places.some((place) => place.path === path)) {
    const suggestion = 'name the files that came back from translators';
    throw fileError('bad-catalog-file', file, 'The file is a part of the catalogue', {
      suggestion,
    });
  }
  const text = readText(path, file);
  const reported = { file, text, locate: lineIndex(text) };
  const read = await readerFor(text);
  if (!read) {
    const reason = text.trim() ? 'The file is not XLIFF, PO or JSON' : 'The file is empty';
    throw fileError('bad-catalog-file', file, reason);
  }
  const context: ReadContext = {
    file,
    functions,
    hasId: (id) => ids.has(id),
    report(error, place) {
      const message = `${show(error.id)} is left out: ${error.reason}`;
      report.add(reported, place, { ...problemOf(error), message, id: error.id });
    },
    fail(reason, { start, end }, suggestion) {
      throw fileError('bad-catalog-file', file, reason, {
        ...reported.locate(start, end),
        suggestion,
      });
    },
  };
  return { ...reported, parts: read(text, context) };
}
