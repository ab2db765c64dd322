// Splits a PO file into its entries, with the place of every part, and goes on after an error.
import { showValue } from '@mf2kit/runtime';
import { lineEnd, skip } from '../text.js';
import type { Range, Report } from '../types.js';
import { unescapeString } from './strings.js';

/** A keyword and its strings. The range is that of the strings, with their quotes. */
export interface Field extends Range {
  keywordStart: number;
  text: string;
}

export interface Comment extends Range {
  /** With its # and the sign of its kind. */
  text: string;
}

/** One entry. The range takes in its comments. */
export interface PoEntry extends Range {
  comments: Comment[];
  msgctxt?: Field;
  msgid?: Field;
  msgid_plural?: Field;
  /** One, or one for each plural form. */
  msgstr: Field[];
  isObsolete: boolean;
  /** An error in it was reported. */
  isBroken: boolean;
}

const SPACE = /[\s\ufeff]*/y;
const KEYWORD = /(msgctxt|msgid_plural|msgid|msgstr)(?:\[(\d+)\])?(?![\w[])/y;
const STRING_STOP = /["\\\r\n]/g;

/** The offset of the quote that closes a string, if its line has one. */
function closingQuote(text: string, open: number): number | undefined {
  STRING_STOP.lastIndex = open + 1;
  while (STRING_STOP.test(text)) {
    const at = STRING_STOP.lastIndex - 1;
    if (text[at] !== '\\') return text[at] === '"' ? at : undefined;
    if (text[at + 1] !== '\n' && text[at + 1] !== '\r') STRING_STOP.lastIndex++;
  }
  return undefined;
}

export function scanPo(text: string, report: Report): PoEntry[] {
  const entries: PoEntry[] = [];
  let entry: PoEntry | undefined;
  let field: Field | undefined;
  /** The end of the last line that started with #~. */
  let obsoleteEnd = -1;
  let obsoleteStart = 0;

  function begin(start: number): PoEntry {
    entry = { start, end: start, comments: [], msgstr: [], isObsolete: false, isBroken: false };
    entries.push(entry);
    field = undefined;
    return entry;
  }

  /** Reports the first error of an entry, and skips the rest of the line. */
  function fail(start: number, reason: string, suggestion?: string): number {
    const end = lineEnd(text, start);
    // Stray text after an empty line does not spoil the entry above it.
    const isApart = !entry || (entry.msgstr.length && /\n\s*\n/.test(text.slice(entry.end, start)));
    const broken = isApart ? begin(start) : entry!;
    broken.end = end;
    if (!broken.isBroken && start >= obsoleteEnd) report({ start, end }, reason, { suggestion });
    broken.isBroken = true;
    return end;
  }

  function readComment(start: number): number {
    if (text[start + 1] === '~' && text[start + 2] !== '|') {
      obsoleteEnd = lineEnd(text, start);
      obsoleteStart = start;
      return start + 2;
    }
    const end = lineEnd(text, start);
    const owner = entry && !entry.msgstr.length ? entry : begin(start);
    owner.comments.push({ start, end, text: text.slice(start, end) });
    owner.end = end;
    return end;
  }

  function readString(start: number): number {
    const close = closingQuote(text, start);
    if (close === undefined)
      return fail(start, 'The string is not closed on its line', 'write a line break as \\n');
    if (!field) return fail(start, 'The string has no keyword, such as msgid, before it');
    field.text += unescapeString(text.slice(start + 1, close), (at) => {
      const suggestion = 'PO needs each backslash of the message doubled, as in \\\\{';
      fail(start + 1 + at, 'The string has an escape that PO does not know', suggestion);
    });
    if (field.start === field.end) field.start = start;
    return (entry!.end = field.end = close + 1);
  }

  function readKeyword(start: number): number {
    KEYWORD.lastIndex = start;
    const [written, name, index] = KEYWORD.exec(text) ?? [];
    if (!written) {
      const word = /^\S{1,40}/.exec(text.slice(start, start + 40))![0];
      const isConflict = /^(<{7}|={7}|>{7})/.test(word);
      const suggestion = isConflict
        ? 'resolve the merge conflict'
        : 'write a quote inside a message as \\"';
      return fail(start, `PO cannot have ${showValue(word)} here`, suggestion);
    }
    const isObsolete = start < obsoleteEnd;
    const opensEntry = name === 'msgctxt' || name === 'msgid';
    const isNext = opensEntry
      ? entry?.msgid || entry?.msgstr.length || (entry?.isBroken && !entry.msgctxt)
      : name === 'msgstr' && entry?.msgstr.length && !entry.msgid_plural;
    const owner = !entry || isNext ? begin(isObsolete ? obsoleteStart : start) : entry;
    const end = start + written.length;
    owner.isObsolete ||= isObsolete;
    owner.end = end;
    field = { keywordStart: start, start: end, end, text: '' };
    if (name === 'msgstr') {
      const form = owner.msgid_plural && `${owner.msgstr.length}`;
      owner.msgstr.push(field);
      if (!owner.msgid) return fail(start, 'The msgstr has no msgid before it');
      if (index !== form) return fail(start, `Expected msgstr${form ? `[${form}]` : ''} here`);
    } else owner[name as 'msgid'] = field;
    return text[skip(text, end, SPACE)] === '"' || isObsolete
      ? end
      : fail(start, `Expected a string in double quotes after ${written}`);
  }

  for (let at = skip(text, 0, SPACE); at < text.length; at = skip(text, at, SPACE)) {
    at = text[at] === '"' ? readString(at) : text[at] === '#' ? readComment(at) : readKeyword(at);
  }
  for (const { msgid, msgctxt, msgstr, isBroken, isObsolete } of entries) {
    const first = msgid ?? msgctxt;
    if (first && !msgstr.length && !isBroken && !isObsolete)
      report(first, 'The entry has no msgstr');
  }
  return entries.filter(({ msgid, msgstr, isBroken }) => msgid && msgstr.length && !isBroken);
}
