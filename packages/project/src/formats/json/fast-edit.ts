// Fast paths of editing, for changes that cannot alter what the text around them means. The file
// need not be parsed again for these, before or after. Each gives nothing for any other change.
import { insertion } from '../text.js';
import { rootText, type BracketManner } from '../tree/bracketed.js';
import { sortKeyOf } from '../tree/draft.js';
import type { Value } from '../tree/syntax.js';
import type { CatalogFile, Change, TextEdit } from '../types.js';

/** Gives messages other texts. */
export function replaceStrings(
  changes: readonly Change[],
  { quote }: BracketManner,
): TextEdit[] | undefined {
  const edits: TextEdit[] = [];
  for (const { old, source, description } of changes) {
    if (old?.style !== 'json' || source === null || description !== undefined) return undefined;
    edits.push({ start: old.value.start, end: old.value.end, text: quote(source) });
  }
  return edits;
}

/** A key with a dot is never that of a header, a locale or a message object. */
const ORDINARY_ID = /^\w[^.]*\./;

/** Metadata, or a group with no message in it. */
const UNUSUAL = /"@|"\s*:\s*(?:\[|\{\s*\})|\\u0040/;

/** Whether each key is a whole id, and a message with no description is a string. */
function isFlat({ text, entries, gaps, errors, options }: CatalogFile): boolean {
  const plain = entries.find(({ description }) => description === undefined);
  if (!plain || !/^\s*:\s*$/.test(text.slice(plain.key.end, plain.value.start))) return false;
  if (options.prefix || gaps.length > 0 || errors.length > 0 || UNUSUAL.test(text)) return false;
  return entries.every(({ path }) => path.length === 1);
}

/** Adds messages at the end of a flat file, or fills an empty one that has a flat model. */
export function appendMembers(
  file: CatalogFile,
  changes: readonly Change[],
  manner: BracketManner,
): TextEdit[] | undefined {
  const { text, entries, options } = file;
  const members = new Map<string, Value>();
  for (const { id, old, source, description, like, replaces } of changes) {
    if (old || source === null || replaces !== undefined || !ORDINARY_ID.test(id)) return undefined;
    // In a translation, the source locale decides whether an object is a message.
    if ((like && like.path.length > 1) || (description && !options.isSource)) return undefined;
    const object = description && new Map().set('message', source).set('description', description);
    members.set(id, object || source);
  }

  if (/^\{\}\s*$/.test(text)) {
    const isPlain = !options.prefix && (!file.model || isFlat(file.model));
    return isPlain ? [{ start: 0, end: 2, text: rootText(members, manner) }] : undefined;
  }
  const end = text.trimEnd().slice(0, -1).trimEnd().length;
  // Every member must be a message, with nothing but a comma between two of them.
  const hasOthers = /\/[/*]|"(?:\$schema|smartling)"/.test(text) || text[end - 1] === ',';
  if (hasOthers || !/^\{(?:\r?\n)?[ \t]*"/.test(text) || !isFlat(file)) return undefined;
  if (sortKeyOf(entries.map(({ id }) => id))) return undefined;
  const space = manner.indent === undefined ? manner.space : '';
  return [insertion(end, `,${space}${rootText(members, manner).slice(1, -1).trimEnd()}`)];
}
