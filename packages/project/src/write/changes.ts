import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText, encodeText } from '../disk/decode.js';
import { displayName, realPath } from '../disk/paths.js';
import { fileError, type FileError } from '../formats/errors.js';

/** Text keeps the encoding and byte-order mark of the file that it replaces. `null` removes a file. */
export type FileContent = string | Uint8Array | null;

/** One file that a write makes, replaces or removes. */
export interface Change {
  /** As it was asked for, absolute. */
  path: string;
  /** The same with its links followed. */
  target: string;
  /** How errors name it. */
  file: string;
  bytes: Uint8Array | null;
  before?: { bytes: Uint8Array; stats: fs.Stats };
}

const REASONS: Record<string, string> = {
  EACCES: 'There is no permission to write it',
  EPERM: 'There is no permission to write it',
  EROFS: 'Its disk is read-only',
  ENOSPC: 'Its disk is full',
  ENOTDIR: 'A part of its path is a file, not a folder',
  ELOOP: 'Its links lead in a circle',
};

/** What the file system threw, in plain words. */
export function unwritable(
  file: string,
  cause: unknown,
  outcome = 'no file was changed',
): FileError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const reason = REASONS[code] ?? `It cannot be written (${message})`;
  return fileError('bad-catalog-file', file, `${reason}, so ${outcome}`, { cause });
}

const refusal = (file: string, reason: string, suggestion?: string): FileError =>
  fileError('bad-catalog-file', file, `${reason}, so no file was changed`, { suggestion });

/** The files that would differ. Throws if one of them must not be written. */
export function changesOf(files: Iterable<readonly [string, FileContent]>, cwd: string): Change[] {
  const byTarget = new Map<string, Change>();
  for (const [given, content] of files) {
    const path = resolve(cwd, given);
    const file = displayName(path, cwd);
    let change;
    try {
      change = changeOf(path, file, content);
    } catch (error) {
      throw (error as NodeJS.ErrnoException).syscall ? unwritable(file, error) : error;
    }
    if (!change) continue;
    const other = byTarget.get(change.target);
    if (other && !isSame(other.bytes, change.bytes)) {
      throw refusal(file, `It is the same file as ${other.file}, but would get other text`);
    }
    byTarget.set(change.target, other ?? change);
  }
  return [...byTarget.values()];
}

function changeOf(path: string, file: string, content: FileContent): Change | undefined {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) {
    throw refusal(file, stats.isDirectory() ? 'It is a folder' : 'It is not an ordinary file');
  }
  const before = stats && { stats, bytes: fs.readFileSync(path) };
  const bytes = typeof content === 'string' ? encodeLike(content, before?.bytes) : content;
  if (isSame(bytes, before?.bytes ?? null)) return undefined;
  // A rename would replace a read-only file, and root may write to anything.
  if (stats && !(stats.mode & 0o222)) throw refusal(file, 'It is read-only', 'make it writable');
  if (stats) fs.accessSync(path, fs.constants.W_OK);
  // Removing a link leaves the file that it leads to, which others may share.
  return { path, target: bytes ? throughLinks(path) : path, file, bytes, before };
}

const isSame = (a: Uint8Array | null, b: Uint8Array | null): boolean =>
  a && b ? Buffer.compare(a, b) === 0 : a === b;

/** Also follows a link to a file that does not exist yet. */
function throughLinks(path: string): string {
  const real = realPath(path);
  return fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()
    ? throughLinks(resolve(dirname(real), fs.readlinkSync(real)))
    : real;
}

function encodeLike(text: string, earlier: Uint8Array | undefined): Uint8Array {
  try {
    const decoded = decodeText(earlier ?? new Uint8Array(), '');
    // Only the text itself can say that it is in a legacy charset.
    if (!decoded.encoding.startsWith('utf-')) return Buffer.from(text);
    return encodeText(decoded.hasBom ? text.replace(/^\ufeff/, '') : text, decoded, '');
  } catch {
    // The earlier file was not text, so it has no encoding to keep.
    return Buffer.from(text);
  }
}
