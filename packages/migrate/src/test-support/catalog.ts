import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readCatalogText } from '@mf2kit/project/formats';
import { onTestFinished } from 'vitest';
import { convertCatalog } from '../node.js';

/** A folder with these files, for the length of one test. An object is written as JSON. */
export function catalogWith(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'mf2-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const text = (path) => readFileSync(join(cwd, path), 'utf8');
  function write(path, content) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(
      join(cwd, path),
      typeof content === 'string' ? content : JSON.stringify(content, null, 2),
    );
  }
  for (const [path, content] of Object.entries(files)) write(path, content);
  return {
    cwd,
    text,
    write,
    convert: (options, path = '.') =>
      convertCatalog(path, { cwd, config: false, inPlace: true, ...options }),
    messages: (path) =>
      Object.fromEntries(
        readCatalogText(text(path), { file: path, isSource: true }).entries.map(
          ({ id, source }) => [id, source],
        ),
      ),
  };
}

export const rulesOf = ({ diagnostics }) => diagnostics.map(({ rule }) => rule);
