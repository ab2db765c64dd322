// Writes values, and removes and adds members, in YAML's block style.
import {
  deletion,
  insertion,
  lineBreakBefore,
  lineBreakOf,
  lineEnd,
  skip,
  spacesBefore,
} from '../text.js';
import { bracketedText, editBracketed, type BracketManner } from '../tree/bracketed.js';
import { writtenRange } from '../tree/draft.js';
import type { Addition, MemberChanges, Place, Value, Writer } from '../tree/syntax.js';
import type { CatalogEntry, CatalogFile, Node, TextEdit, ValueStyle } from '../types.js';
import { TRIVIA } from './parse.js';
import { blockScalar, doubleQuoted, inlineScalar } from './scalar.js';

const BLOCK_HEADER = /[|>][-+\d]*/y;
const NEXT_LINE = /[\r\n]+([ \t]*)(?=([^]?))/y;
const isBlockStyle = (style: ValueStyle): boolean => style === 'literal' || style === 'folded';

/** A value in two parts, since a comment may stand between them. */
interface Written {
  /** On the line of the key. */
  head: string;
  /** The lines below, each after its line break. */
  body: string;
}

export function yamlWriter(file: CatalogFile, hasMessages: boolean): Writer {
  const { text } = file;
  const sample = (!hasMessages && file.model) || file;
  const lineBreak = lineBreakOf(sample.text);
  const indent = /^[^\s#-].*[\r\n]+( +)[^\s#]/m.exec(sample.text)?.[1] ?? '  ';
  const usualStyle = usualStyleOf(sample.entries);
  const flow: BracketManner = {
    lineBreak,
    indent,
    colon: ': ',
    space: ' ',
    trivia: TRIVIA,
    restOfLine: /[ \t]*(?:#[^\r\n]*)?/y,
    quote: doubleQuoted,
  };
  /** The ends of the lines that are removed from the start of the file. */
  const atStart = new Set<number>();
  const isFlow = ({ start }: Node) => text[start] === '{' || text[start] === '[';
  const startOf = ({ key, container }: Place) =>
    container.kind === 'group' ? key.start : skip(text, key.end, TRIVIA);

  function marginAt(at: number): string {
    let start = at;
    while (start > 0 && !'\r\n\ufeff'.includes(text[start - 1]!)) start--;
    return ' '.repeat(at - start);
  }

  /** A block would take in a deeper comment or a line of spaces after it. */
  function mayBlockEndAt(at: number, margin: string): boolean {
    NEXT_LINE.lastIndex = at;
    const [, spaces = '', next = ''] = NEXT_LINE.exec(text) ?? [];
    return (
      !spaces || (spaces.length <= margin.length && /[^\r\n]/.test(next) && !spaces.includes('\t'))
    );
  }

  /** @param inner The indentation of the lines below. */
  function write(value: Value, inner: string, style: ValueStyle, mayBlock: boolean): Written {
    if (value === null) return { head: 'null', body: '' };
    if (typeof value !== 'string') {
      const additions = additionsOf(value);
      if (!additions.length) return { head: Array.isArray(value) ? '[]' : '{}', body: '' };
      return { head: '', body: membersText(additions, inner, mayBlock) };
    }
    const block =
      mayBlock && (isBlockStyle(style) || value.includes('\n')) && blockScalar(value, style);
    if (!block) return { head: inlineScalar(value, style), body: '' };
    const body = block.lines.map((line) => lineBreak + (line && inner + line)).join('');
    return { head: block.header, body };
  }

  const membersText = (additions: Addition[], margin: string, mayBlock: boolean): string =>
    additions
      .map(({ name, value }) => {
        const key = name === undefined ? '-' : `${inlineScalar(name, 'plain')}:`;
        const { head, body } = write(value, margin + indent, usualStyle, mayBlock);
        return lineBreak + margin + key + (head && ` ${head}`) + body;
      })
      .join('');

  function replace(place: Place, value: Value): TextEdit[] {
    const { node, container } = place;
    const { start, end } = writtenRange(node);
    const style = node.kind === 'text' && !node.isAlias ? node.style : usualStyle;
    if (isFlow(container)) {
      const written =
        typeof value === 'string' ? inlineScalar(value, style, true) : bracketedText(value, flow);
      return [{ start, end, text: written }];
    }
    const margin = marginAt(startOf(place));
    const wasBlock = isBlockStyle(style);
    const headEnd = wasBlock ? skip(text, start, BLOCK_HEADER) : end;
    const bodyStart = lineEnd(text, headEnd);
    const bodyEnd = Math.max(end, bodyStart);
    const oldInner = wasBlock && /^[\r\n]+( +)\S/.exec(text.slice(bodyStart, bodyEnd))?.[1];
    const { head, body } = write(
      value,
      oldInner || margin + indent,
      style,
      mayBlockEndAt(bodyEnd, margin),
    );
    // A value that stood on the line below its key moves up.
    const isBelowKey =
      /^:?\s*$/.test(text.slice(place.key.end, start)) && container.kind === 'group';
    const from =
      (body && isBelowKey ? lineBreakBefore(text, start) : undefined) ?? spacesBefore(text, start);
    const space =
      from < spacesBefore(text, start) || start === from ? ' ' : text.slice(from, start);
    return [
      { start: from, end: headEnd, text: head && space + head },
      { start: bodyStart, end: bodyEnd, text: body },
    ];
  }

  function rewrite(changes: MemberChanges): TextEdit[] {
    if (isFlow(changes.container)) return editBracketed(text, changes, flow);
    const { members, addedFirst } = changes;
    const first = startOf(members[0]!.place);
    const margin = marginAt(first);
    const edits: TextEdit[] = [];
    // The first member may share its line with a dash, or start the file, so it is written apart.
    const kept = members.findIndex(({ isRemoved }) => !isRemoved);
    const leading = kept < 0 ? members : members.slice(0, kept);
    const opening = [...addedFirst, ...leading.flatMap(({ addedAfter }) => addedAfter)];
    const endOf = ({ node }: Place) => lineEnd(text, writtenRange(node).end);
    const firstEnd = leading.length ? endOf(leading[0]!.place) : first;
    const written = membersText(opening, margin, !leading.length).slice(
      lineBreak.length + margin.length,
    );
    if (!leading.length) {
      if (written) edits.push(insertion(first, written + lineBreak + margin));
    } else if (written || kept < 0) {
      edits.push({ start: first, end: firstEnd, text: written || '{}' });
    }
    members.forEach(({ place, isRemoved, addedAfter }, index) => {
      const end = endOf(place);
      if (isRemoved && (index || !(written || kept < 0))) edits.push(removal(startOf(place), end));
      if (index < leading.length || !addedAfter.length) return;
      const mayBlock = mayBlockEndAt(end, margin) && !members[index + 1]?.isRemoved;
      edits.push(insertion(end, membersText(addedAfter, margin, mayBlock)));
    });
    return edits;
  }

  /** Takes the lines of a member. At the start of the file, it takes the line break after them. */
  function removal(start: number, end: number): TextEdit {
    const before = lineBreakBefore(text, start);
    if (before !== undefined && before > 0 && !atStart.has(before)) return deletion(before, end);
    if (
      before === undefined &&
      /[^ \ufeff]/.test(text.slice(start - marginAt(start).length, start))
    ) {
      return deletion(spacesBefore(text, start), end);
    }
    atStart.add(end);
    return deletion(spacesBefore(text, start), skip(text, end, /\r\n?|\n/y));
  }

  function fill(root: Node | undefined, value: Value): TextEdit[] {
    const mayBlock = !root || mayBlockEndAt(lineEnd(text, root.end), '');
    const written = membersText(additionsOf(value), '', mayBlock).slice(lineBreak.length);
    const start = root?.start ?? text.length;
    const before = start > 0 && !'\r\n\ufeff'.includes(text[start - 1]!) ? lineBreak : '';
    const after = root && /^[\r\n]/.test(text.slice(root.end)) ? '' : lineBreak;
    return [{ start, end: root?.end ?? start, text: before + written + after }];
  }

  return { key: (name) => inlineScalar(name, 'plain', true), replace, rewrite, fill };
}

const additionsOf = (value: Value): Addition[] =>
  value instanceof Map
    ? Array.from(value, ([name, each]) => ({ name, value: each }))
    : (value as Value[]).map((each) => ({ name: undefined, value: each }));

/** The quotes of a file that quotes every message. In any other, new messages go without if they can. */
function usualStyleOf(entries: readonly CatalogEntry[]): ValueStyle {
  if (entries.some(({ style }) => style === 'plain')) return 'plain';
  return entries.find(({ style }) => !isBlockStyle(style))?.style ?? 'plain';
}
