import { isAscii, isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { lineIndex } from '@mf2kit/model/internal';
import { showValue } from '@mf2kit/runtime';
import type Iconv from 'iconv-lite';
import { fileError, type FileError } from '../formats/errors.js';
import { MAX_FILE_SIZE, TOO_LARGE } from '../formats/limits.js';
import type { Position } from '../formats/types.js';

/** A Unicode encoding, or the legacy one that a PO file names in its header. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | (string & {});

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

/** Its tables are large, so it is loaded only for a file that needs them. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite');

/** The charset in a PO file's header, unless it is Unicode or was never filled in. */
function legacyCharset(bytes: Uint8Array, file: string): string | undefined {
  if (!/\.pot?$/i.test(file)) return undefined;
  const head = Buffer.from(bytes.subarray(0, 65_536))
    .toString('latin1')
    .replace(/"\s*\n\s*"/g, '');
  // A byte-order mark outweighs the header.
  if (head.startsWith('\xef\xbb\xbf')) return undefined;
  const charset = /^msgid +""\s*msgstr +".*?Content-Type:[^\\]*?charset *= *([\w.:-]+)/im.exec(
    head,
  )?.[1];
  return /^(utf.*|charset|(us-)?ascii)$/i.test(charset ?? 'utf-8') ? undefined : charset;
}

function decodeLegacy(bytes: Uint8Array, file: string, charset: string): DecodedText {
  const refuse = (reason: string, place?: Position) =>
    fileError('bad-catalog-file', file, reason, {
      ...place,
      suggestion: `${SAVE_AS}, and say charset=UTF-8 in its header`,
    });
  const { encodingExists, decode } = iconv();
  if (!(encodingExists(charset) as boolean))
    throw refuse(`The header's charset ${showValue(charset)} is not known`);
  // Legacy text with letters beyond ASCII is almost never valid UTF-8.
  if (isUtf8(bytes) && !isAscii(bytes) && /^(iso-?8859|latin|windows|cp12)/i.test(charset)) {
    throw refuse(`The file is UTF-8, but its header says ${charset}`);
  }
  const text = decode(Buffer.from(bytes), charset);
  const bad = text.indexOf('\ufffd');
  if (bad >= 0)
    throw refuse(`The file is not ${charset}, as its header says`, lineIndex(text)(bad, bad + 1));
  return { text, encoding: charset, hasBom: false };
}

/** The bytes of a text, as the file that it came from has them. Throws if they cannot hold it. */
export function encodeText(
  text: string,
  { encoding, hasBom }: Omit<DecodedText, 'text'>,
  file: string,
): Uint8Array {
  const marked = hasBom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8' || encoding === 'utf-16le')
    return Buffer.from(marked, encoding as BufferEncoding);
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf-16le').swap16();
  const bytes = iconv().encode(text, encoding);
  const again = iconv().decode(bytes, encoding);
  if (again === text) return bytes;
  let at = 0;
  while (again[at] === text[at]) at++;
  const reason = `The file's charset, ${encoding}, has no ${showValue(String.fromCodePoint(text.codePointAt(at)!))}`;
  throw fileError('bad-catalog-file', file, reason, {
    suggestion: 'change it to UTF-8, as msgconv --to-code=UTF-8 does',
  });
}

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from another, so the file must name it. */
export function decodeText(bytes: Uint8Array, file: string): DecodedText {
  const head = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head)) {
    const details = { start: 0, end: 0, line: 1, column: 1, suggestion: SAVE_AS };
    throw fileError('bad-catalog-file', file, 'The file is UTF-32, or is not text', details);
  }
  const charset = legacyCharset(bytes, file);
  if (charset) return decodeLegacy(bytes, file, charset);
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
    const details = { ...lineIndex(text)(start, start + 1), suggestion: SAVE_AS };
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
