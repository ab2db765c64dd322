import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { ConformanceError, messageOf } from '../errors.js';

const MAX_BYTES = 64 * 2 ** 20;

export function fileError(file: string, cause: unknown): ConformanceError {
  const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
  const reason = isMissing ? 'there is no such file or folder' : messageOf(cause);
  return new ConformanceError(`${file}: ${reason}.`, { cause });
}

export function readJson(file: string): unknown {
  try {
    if (statSync(file).size > MAX_BYTES) throw new Error('it is over the limit of 64 MB');
    return parseJson(decode(readFileSync(file)));
  } catch (cause) {
    throw fileError(file, cause);
  }
}

function decode(bytes: Buffer): string {
  // JSON starts with an ASCII character, so a zero byte marks UTF-16 as surely as a byte-order mark.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0
      ? 'utf-16le'
      : bytes[0] === 0xfe || bytes[0] === 0
        ? 'utf-16be'
        : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeIn(text, text.indexOf('\ufffd'));
    throw new Error(`it is not ${encoding.toUpperCase()} at ${place}; save it as UTF-8`);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = messageOf(cause).replace(/(?: in JSON)? at position (\d+).*/, (_, offset) => {
      return ` at ${placeIn(text, Number(offset))}`;
    });
    throw new Error(`it is not JSON: ${reason}`, { cause });
  }
}

function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** Writes the file whole or not at all. */
export function writeJson(file: string, value: unknown): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, `${JSON.stringify(value, null, 2)}\n`);
    renameSync(draft, file);
  } catch (cause) {
    rmSync(draft, { force: true });
    throw fileError(file, cause);
  }
}
