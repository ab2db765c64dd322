import { readFileSync, statSync } from 'node:fs';
import { fileError, type FileError } from '../formats/errors.js';
import { MAX_FILE_SIZE, TOO_LARGE } from '../formats/limits.js';
import { locator } from '../formats/locator.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface DecodedText {
  /** Without the byte-order mark. */
  text: string;
  encoding: Encoding;
  hasBom: boolean;
}

const SAVE_AS = 'save it as UTF-8';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder',
  ENOTDIR: 'There is no such file or folder',
  EACCES: 'There is no permission to read it',
  EISDIR: 'It is a folder, not a file',
};

/** What the file system threw, in plain words. */
export function unreadable(file: string, cause: unknown): FileError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const reason = REASONS[code] ?? `It cannot be read (${message})`;
  return fileError('bad-catalog-file', file, reason, { cause });
}

/** Reads a file as text. Throws `bad-catalog-file` or `limit`, which call the file `name`. */
export function readTextFile(path: string, name = path): DecodedText {
  let bytes;
  try {
    if (statSync(path).size <= MAX_FILE_SIZE) bytes = readFileSync(path);
  } catch (cause) {
    throw unreadable(name, cause);
  }
  if (!bytes) throw fileError('limit', name, TOO_LARGE);
  return decodeText(bytes, name);
}

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused. */
export function decodeText(bytes: Uint8Array, file: string): DecodedText {
  const head = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head)) {
    const details = { start: 0, end: 0, line: 1, column: 1, suggestion: SAVE_AS };
    throw fileError('bad-catalog-file', file, 'The file is UTF-32, or is not text', details);
  }
  const encoding = encodingOf(bytes, head);
  const decode = (fatal: boolean) =>
    new TextDecoder(encoding, { fatal, ignoreBOM: true }).decode(bytes);
  try {
    const marked = decode(true);
    const text = marked.replace(/^\ufeff+/, '');
    return { text, encoding, hasBom: text !== marked };
  } catch {
    const text = decode(false);
    const start = encoding === 'utf-8' ? firstBadCharacter(text, bytes) : text.indexOf('\ufffd');
    const reason =
      encoding === 'utf-8'
        ? 'The file is not UTF-8, but probably in a legacy code page such as Windows-1252'
        : 'The file is damaged UTF-16';
    const details = { ...locator(text)(start, start + 1), suggestion: SAVE_AS };
    throw fileError('bad-catalog-file', file, reason, details);
  }
}

function encodingOf(bytes: Uint8Array, head: string): Encoding {
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  // With no mark, UTF-16 shows by its ASCII characters, of which one half is zero.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, index) => byte || zeros[index % 2]!++);
  const lead = zeros[1]! - zeros[0]!;
  return Math.abs(lead) * 50 <= sample.length ? 'utf-8' : lead > 0 ? 'utf-16le' : 'utf-16be';
}

/** The first U+FFFD that the decoder wrote, as against one that the file really holds. */
function firstBadCharacter(text: string, bytes: Uint8Array): number {
  const again = Buffer.from(text);
  const differs = again.findIndex((byte, index) => byte !== bytes[index]);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(again.subarray(0, differs), {
    stream: true,
  }).length;
}
