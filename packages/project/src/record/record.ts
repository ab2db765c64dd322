// mf2.lock: for each translation, which source text it was made from. It has a line for each, in
// order, so that branches which touch different translations merge by themselves.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFile } from '../disk/decode.js';
import { displayName } from '../disk/paths.js';
import { fileError } from '../formats/errors.js';

const FILE_NAME = 'mf2.lock';
const VERSION = 1;

const HEAD = `# Which source text each translation was made from. mf2 writes this file. Commit it.
# In a merge conflict, keep the lines of both sides.
version ${VERSION}
`;

const LINE =
  /^([a-zA-Z][\w-]*)(?: (".*") ([\w-]{6}|[-?]) ([\w-]{6}|-)( imported)?(?: sent=([\w-]{6}))?)?$/s;
const IGNORED = /^(#|[<=>|]{7}|$)/;

/** In place of a fingerprint: there is no translation yet. */
export const NONE = '-';

export interface Line {
  /** The fingerprint of the source message that the translation was made from. */
  source: string;
  /** That of the translation, when it was last exported, imported or accepted. */
  translation: string;
  /** `mf2 import` wrote that translation, so no work of a developer is in it. */
  isImported?: boolean;
  /** That of the source message that last went out as ICU, whose files do not bring it back. */
  sent?: string;
}

export class SourceRecord {
  readonly path: string;
  /** How reports name it. */
  readonly file: string;
  /** A merge can leave a translation with several lines. */
  readonly #locales = new Map<string, Map<string, Line | Line[]>>();
  #hasChanged = false;

  /** Throws if there is a record and it cannot be read. */
  constructor({ root, cwd }: { root: string; cwd: string }) {
    this.path = join(root, FILE_NAME);
    this.file = displayName(this.path, cwd);
    if (existsSync(this.path)) this.#read(readTextFile(this.path, this.file).text);
  }

  #read(text: string): void {
    let hasVersion = false;
    text.split(/\r\n?|\n/).forEach((written, index) => {
      const fail = (reason: string, suggestion: string): never => {
        throw fileError('bad-catalog-file', this.file, reason, {
          line: index + 1,
          column: 1,
          suggestion,
        });
      };
      const line = written.trim();
      if (IGNORED.test(line)) return;
      if (line.startsWith('version ')) {
        hasVersion = true;
        if (line !== `version ${VERSION}`)
          fail(`The record has ${line.slice(0, 20)}, which a newer mf2kit wrote`, 'update mf2kit');
        return;
      }
      const found: (string | undefined)[] = LINE.exec(line) ?? [];
      const { 1: locale, 2: quoted, 3: source, 4: translation, 5: imported, 6: sent } = found;
      const id = quoted && unquote(quoted);
      if (!hasVersion || !locale || id === null)
        fail(
          'The line is not one of a record of translations',
          'restore the file, or remove the line',
        );
      const lines = this.#linesOf(locale!);
      if (id === undefined) return;
      const each = { source: source!, translation: translation!, isImported: !!imported, sent };
      const earlier = lines.get(id!);
      if (Array.isArray(earlier)) earlier.push(each);
      else lines.set(id!, earlier ? [earlier, each] : each);
    });
  }

  #linesOf(locale: string): Map<string, Line | Line[]> {
    let lines = this.#locales.get(locale);
    if (!lines) this.#locales.set(locale, (lines = new Map()));
    return lines;
  }

  /** Those that were exported, imported or accepted. Some may have no file yet. */
  get locales(): string[] {
    return [...this.#locales.keys()];
  }

  has(locale: string): boolean {
    return this.#locales.has(locale);
  }

  /** Of several lines, the one about the translation that is there, and then about the present source. */
  get(locale: string, id: string, present: () => Line): Line | undefined {
    const lines = this.#locales.get(locale)?.get(id);
    if (!Array.isArray(lines)) return lines;
    const { source, translation } = present();
    const score = (line: Line): number =>
      2 * Number(line.translation === translation) + Number(line.source === source);
    return lines.reduce((best, line) => (score(line) > score(best) ? line : best));
  }

  set(locale: string, id: string, line: Line | undefined): void {
    const lines = this.#linesOf(locale);
    const old = lines.get(id);
    if (line ? old && !Array.isArray(old) && isSameLine(old, line) : !old) return;
    this.#hasChanged = true;
    if (line) lines.set(id, line);
    else lines.delete(id);
  }

  /** Enters a locale, and forgets its messages that the source locale no longer has. */
  track(locale: string, hasId: (id: string) => boolean): void {
    this.#hasChanged ||= !this.has(locale);
    for (const id of this.#linesOf(locale).keys()) if (!hasId(id)) this.set(locale, id, undefined);
  }

  /** The file to write, if it has changed. */
  get changes(): [path: string, text: string][] {
    if (!this.#hasChanged) return [];
    const parts = [HEAD];
    for (const locale of this.locales.sort()) {
      const lines = this.#locales.get(locale)!;
      const printed = [...lines.keys()].sort().map((id) => {
        const found = lines.get(id)!;
        const print = (line: Line): string =>
          `${locale} ${JSON.stringify(id)} ${printLine(line)}\n`;
        return Array.isArray(found) ? found.map(print).join('') : print(found);
      });
      parts.push(`\n${locale}\n`, printed.join(''));
    }
    return [[this.path, parts.join('')]];
  }
}

const printLine = ({ source, translation, isImported, sent }: Line): string =>
  `${source} ${translation}${isImported ? ' imported' : ''}${sent ? ` sent=${sent}` : ''}`;

const isSameLine = (first: Line, second: Line): boolean =>
  first.source === second.source &&
  first.translation === second.translation &&
  !first.isImported === !second.isImported &&
  first.sent === second.sent;

function unquote(quoted: string): string | null {
  if (!quoted.includes('\\')) return quoted.slice(1, -1);
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return null;
  }
}

/** Whether a line says that its translation was made from another source text. */
export const isStale = (line: Line | undefined, source: string): boolean =>
  !!line && line.source !== NONE && line.source !== source;
