// Where Lingui reads MF1 in its own way: apostrophes, escapes and tags.
import type { Report } from '../conversion.js';
import { renamedTag } from '../names.js';
import type { Tag } from '../variants/tags.js';
import type { Piece } from '../variants/tree.js';

const QUOTATION_OR_BRACE =
  /''|'[{}#](?:[^']|'')*'(?!')|'|\{(\s*[^\s,{}]+\s*,\s*(?:plural|selectordinal)\b)?|\}/g;

/**
 * Replaces the characters that Lingui prints and the FormatJS parser would take for syntax: an
 * apostrophe that no other closes, and all of `'#…'` outside a plural.
 * @param hide Gives a text of the same length in which nothing is syntax.
 */
export function hideLinguiApostrophes(source: string, hide: (text: string) => string): string {
  const inPlural: boolean[] = [];
  return source.replace(QUOTATION_OR_BRACE, (found, plural: string | undefined) => {
    if (found[0] === '{') inPlural.push(!!plural || !!inPlural.at(-1));
    else if (found === '}') inPlural.pop();
    else if (found === "'" || (found[1] === '#' && !inPlural.at(-1))) return hide(found);
    return found;
  });
}

/** Lingui prints `\u00e9` and `\xe9` as the character. */
export const unescapeLingui = (text: string): string =>
  text.replace(/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2})/g, (escape) =>
    String.fromCharCode(parseInt(escape.slice(2), 16)),
  );

export const LINGUI_TAG = /(<\/[a-zA-Z\d]+>|<[a-zA-Z\d]+\/?>)/;

interface WrittenTag extends Tag {
  text: string;
  /** The first closing tag of the same name after this one. */
  close?: number;
}

const readTag = (text: string): WrittenTag => ({
  text,
  name: text.replace(/[</>]/g, ''),
  kind: text[1] === '/' ? 'close' : text.endsWith('/>') ? 'standalone' : 'open',
});

/** Lingui ends a tag at the first closing tag of its name, if that is inside the tag around it. */
function pairAsLingui(tags: WrittenTag[]): Set<WrittenTag> {
  const nextClose = new Map<string, number>();
  for (let index = tags.length - 1; index >= 0; index--) {
    const tag = tags[index]!;
    if (tag.kind === 'close') nextClose.set(tag.name, index);
    else tag.close = nextClose.get(tag.name);
  }
  const paired = new Set<WrittenTag>();
  const ends = [tags.length];
  tags.forEach((tag, index) => {
    if (index === ends.at(-1)) ends.pop();
    else if (tag.kind === 'open' && tag.close !== undefined && tag.close < ends.at(-1)!)
      ends.push(tag.close);
    else if (tag.kind !== 'standalone') return;
    paired.add(tag);
  });
  return paired;
}

/**
 * Turns the tags in one variant into markup. Lingui looks for them in the formatted text, so a tag
 * may open outside a plural and close inside it.
 */
export function markLinguiTags(
  pieces: readonly Piece[],
  { source, mustBeWritable, renames, report }: TagContext,
): Piece[] {
  const split = pieces.flatMap((piece): (Piece | WrittenTag)[] =>
    typeof piece === 'string'
      ? piece.split(LINGUI_TAG).map((text, index) => (index % 2 ? readTag(text) : text))
      : [piece],
  );
  const isTag = (part: Piece | WrittenTag): part is WrittenTag =>
    typeof part !== 'string' && 'text' in part;
  const paired = pairAsLingui(split.filter(isTag));
  const starts = new Map<string, number>();
  return split.map((part) => {
    if (!isTag(part)) return part;
    const { text, name, kind } = part;
    if (!starts.has(text)) starts.set(text, Math.max(source.indexOf(text), 0));
    const span = { start: starts.get(text)!, end: starts.get(text)! + text.length };
    if (!paired.has(part)) {
      const message = `The tag ${text} has no partner, so it stays plain text, as in Lingui`;
      report('syntax-as-text', span, message);
      return text;
    }
    if (!mustBeWritable || !/^\d/.test(name)) return { type: 'markup', kind, name };
    if (!renames.has(name)) renames.set(name, `_${name}`);
    report('renamed', span, renamedTag(name, `_${name}`));
    return { type: 'markup', kind, name: `_${name}` };
  });
}

interface TagContext {
  source: string;
  mustBeWritable: boolean;
  /** Gets the new name of each numbered tag. */
  renames: Map<string, string>;
  report: Report;
}
