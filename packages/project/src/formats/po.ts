// gettext's PO files, plain or as Lingui writes them. An id is the msgid, or "context|msgid".
import { showValue } from '@mf2kit/runtime';
import { scanPo, type Comment, type Field, type PoEntry } from './po/scan.js';
import { fieldText, LINE_WIDTH, parseHeader, type StringManner } from './po/strings.js';
import { deletion, insertion, joinId, lineBreakOf, lineEnd, skip } from './text.js';
import type {
  CatalogEntry,
  CatalogFile,
  Change,
  Contents,
  Format,
  Range,
  ReadContext,
  TextEdit,
} from './types.js';

export const po: Format = {
  extension: /\.po$/i,
  read,
  edit,
  emptyText,
  showsLines: true,
  isEmptyUntranslated: true,
};

const rangeOf = ({ start, end }: Range): Range => ({ start, end });
const isHeader = ({ msgid, msgctxt }: PoEntry): boolean => !msgid!.text && !msgctxt;
const pathOf = ({ msgid, msgctxt }: PoEntry): string[] =>
  msgctxt ? [msgctxt.text, msgid!.text] : [msgid!.text];
const idOf = (entry: PoEntry, prefix: string | undefined): string =>
  joinId(prefix, pathOf(entry).join('|'));
const flagsOf = ({ text }: Comment): string[] =>
  text[1] === ','
    ? text
        .slice(2)
        .split(',')
        .map((flag) => flag.trim())
    : [];

/** A comment from the code. Lingui also uses these to mark how it made the id. */
const isDescription = ({ text }: Comment): boolean =>
  text[1] === '.' && !text.startsWith('#. js-lingui-');

function headerOf(entries: readonly PoEntry[]): ReturnType<typeof parseHeader> {
  const header = entries.find((entry) => !entry.isObsolete && isHeader(entry));
  return parseHeader(header?.msgstr[0]!.text ?? '');
}

function read(text: string, context: ReadContext): Contents {
  const { isSource, prefix, report } = context;
  const scanned = scanPo(text, report);
  const header = headerOf(scanned);
  const pluralForms = header['Plural-Forms'] || undefined;
  const contents: Contents = { entries: [], gaps: [], plurals: [], header, pluralForms };
  const keys = new Map<string, Range>();
  for (const each of scanned) {
    if (each.isObsolete || isHeader(each)) continue;
    const id = idOf(each, prefix);
    const { msgid, msgid_plural, msgstr, comments } = each as PoEntry & { msgid: Field };
    const first = keys.get(id);
    if (first) {
      const { line } = context.locate(first.start, first.end);
      const suggestion = 'remove one of them, or give it a msgctxt';
      report(msgid, `The msgid ${showValue(id)} is already used on line ${line}`, {
        id,
        suggestion,
      });
      continue;
    }
    keys.set(id, msgid);
    const flags = comments.flatMap(flagsOf);
    const isFuzzy = flags.includes('fuzzy');
    const isTranslated = !isFuzzy && msgstr.some((form) => form.text);
    const field = isSource && !isTranslated ? msgid : msgstr[0]!;
    const notes = comments
      .filter(isDescription)
      .map((comment) => comment.text.replace(/^#\. ?/, ''));
    const entry: CatalogEntry = {
      id,
      path: pathOf(each),
      source: field.text,
      description: notes.length ? notes.join('\n') : undefined,
      key: rangeOf(msgid),
      value: rangeOf(field),
      style: 'po',
      isAlias: false,
      flags: flags.length ? flags : undefined,
      metadata: comments[0] && { start: each.start, end: comments.at(-1)!.end },
    };
    if (msgid_plural) {
      const forms = msgstr.map((form) => form.text);
      contents.plurals.push({
        ...entry,
        singular: msgid.text,
        plural: msgid_plural.text,
        forms,
        isFuzzy,
      });
      if (isSource || isTranslated) warnOfPlural(id, msgid_plural, context);
    } else if (isSource || isTranslated) contents.entries.push(entry);
    else contents.gaps.push({ ...entry, kind: isFuzzy ? 'fuzzy' : 'untranslated' });
  }
  return contents;
}

function warnOfPlural(
  id: string,
  { keywordStart: start, end }: Field,
  { warn }: ReadContext,
): void {
  const reason = `${showValue(id)} has gettext plural forms, so it is not read as a message`;
  const suggestion = 'mf2 convert makes one message of them';
  warn({ start, end }, { rule: 'gettext-plural', id, reason, suggestion });
}

/** gettext wraps long strings, and Lingui and some platforms do not. */
function mannerOf({ text, entries, gaps, model }: CatalogFile): StringManner {
  const sample = (!entries.length && !gaps.length && model?.text) || text;
  const hasLongLine = new RegExp(`^msg(id|str) ".{${LINE_WIDTH - 6},}`, 'm').test(sample);
  return {
    lineBreak: lineBreakOf(sample),
    isWrapped: !hasLongLine && !sample.includes('@lingui/'),
  };
}

const BLANK_LINES = /(?:[ \t]*(?:\r\n?|\n))*/y;
const LINE_BREAK = /\r\n?|\n/y;

function edit(file: CatalogFile, changes: readonly Change[]): TextEdit[] {
  const { text, options } = file;
  const manner = mannerOf(file);
  const scanned = scanPo(text, () => {});
  const live = scanned.filter(({ isObsolete }) => !isObsolete);
  const byKey = new Map(live.map((entry) => [entry.msgid!.start, entry]));
  const obsolete = new Map(
    scanned
      .filter(({ isObsolete }) => isObsolete)
      .map((entry) => [idOf(entry, options.prefix), entry]),
  );
  const edits: TextEdit[] = [];
  const removed = new Set<PoEntry>();
  const added: string[] = [];
  for (const change of changes) {
    const entry = change.old ? byKey.get(change.old.key.start) : obsolete.get(change.id);
    // gettext refuses a file that has an entry both in use and obsolete.
    if (entry && (change.source === null || !change.old)) removed.add(entry);
    else if (entry) edits.push(...changeEntry(text, entry, change, manner));
    if (!change.old) added.push(newEntry(change, options.prefix, manner));
  }

  scanned.forEach((entry, index) => {
    if (!removed.has(entry)) return;
    // An entry takes the empty lines before it, so that the end of the file stays as it is.
    const start =
      text.slice(scanned[index - 1]?.end ?? 0, entry.start).trimEnd().length +
      (scanned[index - 1]?.end ?? 0);
    edits.push(
      start ? deletion(start, entry.end) : deletion(0, skip(text, entry.end, BLANK_LINES)),
    );
  });
  if (added.length) {
    const gap = manner.lineBreak.repeat(2);
    const last = live.findLast((entry) => !removed.has(entry));
    if (last) edits.push(insertion(lineEnd(text, last.end), gap + added.join(gap)));
    else edits.push(insertion(0, added.join(gap) + (/\S/.test(text) ? gap : manner.lineBreak)));
  }
  return edits;
}

const descriptionLines = (description: string | undefined, { lineBreak }: StringManner): string =>
  description
    ? description
        .split(/\r\n?|\n/)
        .map((line) => `#.${line && ` ${line}`}${lineBreak}`)
        .join('')
    : '';

/** The msgid is the id, so a new text goes in the msgstr, also in the source locale. */
function changeEntry(
  text: string,
  entry: PoEntry,
  { source, description, old, dropsFormatFlags }: Change,
  manner: StringManner,
): TextEdit[] {
  const { comments, msgstr, msgid_plural, msgid, msgctxt } = entry;
  const edits: TextEdit[] = [];
  const removeLine = ({ start, end }: Comment) =>
    edits.push(deletion(start, skip(text, end, LINE_BREAK)));
  if (description !== undefined) {
    // A description follows the translator's comments, and comes before all others.
    const at =
      comments.find((comment) => /^#[.:,|]/.test(comment.text))?.start ??
      (msgctxt ?? msgid)!.keywordStart;
    edits.push(insertion(at, descriptionLines(description, manner)));
    comments.filter(isDescription).forEach(removeLine);
  }
  if (description !== undefined && source === old!.source && !msgid_plural && !('kind' in old!))
    return edits;
  const start = (msgid_plural ?? msgstr[0]!).keywordStart;
  edits.push({ start, end: msgstr.at(-1)!.end, text: fieldText('msgstr', source!, manner) });
  // The new text is not fuzzy, and was not made from the previous msgid that #| records.
  for (const comment of comments) {
    const flags = flagsOf(comment);
    const rest = flags.filter(
      (flag) => flag !== 'fuzzy' && !(dropsFormatFlags && flag.endsWith('-format')),
    );
    if (comment.text[1] === '|' || (flags.length && !rest.length)) removeLine(comment);
    else if (rest.length < flags.length)
      edits.push({ ...rangeOf(comment), text: `#, ${rest.join(', ')}` });
  }
  return edits;
}

function newEntry(
  { id, source, description, like }: Change,
  prefix: string | undefined,
  manner: StringManner,
): string {
  const name = prefix ? id.slice(prefix.length + 1) : id;
  const path = like?.path.length === 2 && like.path.join('|') === name ? like.path : [name];
  const fields = [
    fieldText('msgid', `${path.at(-1)}`, manner),
    fieldText('msgstr', source!, manner),
  ];
  if (path.length > 1) fields.unshift(fieldText('msgctxt', `${path[0]}`, manner));
  return descriptionLines(description, manner) + fields.join(manner.lineBreak);
}

/** Only what is true of every locale is taken from the sibling's header. */
function emptyText({ text }: CatalogFile, locale: string): string {
  const header = headerOf(scanPo(text, () => {}));
  const generator = header['X-Generator']?.includes('lingui') ? header['X-Generator'] : undefined;
  const fields = Object.entries({
    'Project-Id-Version': header['Project-Id-Version'],
    Language: generator ? locale : locale.replaceAll('-', '_'),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Generator': generator,
  });
  const value = fields
    .map(([name, each]) => (each === undefined ? '' : `${name}: ${each}\n`))
    .join('');
  const lineBreak = lineBreakOf(text);
  return ['msgid ""', fieldText('msgstr', value, { lineBreak, isWrapped: false }), ''].join(
    lineBreak,
  );
}
