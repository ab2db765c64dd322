// Replaces the messages in a file's text, so that its order, nesting, descriptions and comments stay.
import {
  readCatalogText,
  type CatalogEntry,
  type CatalogFile,
  type FilePlace,
} from '@mf2kit/project/internal';
import { UsageError } from '../../io.js';

/** JSON allows these as they are, and YAML does not. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A YAML block, which keeps one variant on each line, if the value's place allows one. */
function asBlock(
  file: string,
  { value }: CatalogEntry,
  text: string,
  lineBreak: string,
): string | undefined {
  if (!/^\S.*\n/.test(text) || /[^\P{Cc}\n]|\s\n$/u.test(text) || text.search(UNPRINTABLE) >= 0)
    return undefined;
  const before = /[^\r\n]*$/.exec(file.slice(Math.max(value.start - 500, 0), value.start))![0];
  const indent = /^( *)[^\s{[][^{[]*: +(&\S+ +)?$/.exec(before)?.[1];
  if (indent === undefined || /[^\r\n]/.test(file[value.end] ?? '')) return undefined;
  const lines = text.replace(/\n$/, '').split('\n');
  const header = text.endsWith('\n') ? '|' : '|-';
  return [header, ...lines.map((line) => line && `${indent}  ${line}`)].join(lineBreak);
}

function splice(file: CatalogFile, texts: readonly string[], mayUseBlocks: boolean): string {
  const lineBreak = file.text.includes('\r\n') ? '\r\n' : '\n';
  const changes = file.entries
    .map((entry, index) => ({ entry, text: texts[index]! }))
    .filter(({ entry, text }) => text !== entry.source)
    .sort((a, b) => a.entry.value.start - b.entry.value.start);
  let output = '';
  let done = 0;
  for (const { entry, text } of changes) {
    // An alias has the range of its anchor.
    if (entry.value.start < done) continue;
    const written =
      file.format === 'mf2'
        ? text.replaceAll('\n', lineBreak)
        : (mayUseBlocks && asBlock(file.text, entry, text, lineBreak)) || quoted(text);
    output += file.text.slice(done, entry.value.start) + written;
    done = entry.value.end;
  }
  return output + file.text.slice(done);
}

/** @param texts The new message of each entry. */
export function rewrite(file: CatalogFile & FilePlace, texts: readonly string[]): string {
  if (file.format !== 'yaml') return splice(file, texts, false);
  // What a YAML value means depends on the lines around it, so the result is read back.
  for (const mayUseBlocks of [true, false]) {
    const output = splice(file, texts, mayUseBlocks);
    const { entries, errors } = readCatalogText(output, file);
    const isSame =
      entries.length === texts.length && entries.every(({ source }, at) => source === texts[at]);
    if (isSame && errors.length <= file.errors.length) return output;
  }
  throw new UsageError(
    `${file.file}: Its messages cannot be replaced in this layout of YAML; put them in double quotes.`,
  );
}
