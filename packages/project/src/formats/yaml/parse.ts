import { EVENT_ID, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { MAX_DEPTH, maxAliasedText, TOO_DEEP } from '../limits.js';
import { skip } from '../text.js';
import type { GroupNode, Node, OtherNode, ReadContext, TextNode, ValueStyle } from '../types.js';
import { QUOTE_IT, readYamlEvents } from './events.js';
import { warnOfAnchor, warnOfComment, warnOfList } from './unquoted.js';

/** White space and comments. */
export const TRIVIA = /(?:\s+|#[^\r\n]*)*/y;

const STYLES: Record<ScalarEvent['style'], ValueStyle> = {
  [SCALAR_STYLE.PLAIN]: 'plain',
  [SCALAR_STYLE.SINGLE_QUOTED]: 'single',
  [SCALAR_STYLE.DOUBLE_QUOTED]: 'double',
  [SCALAR_STYLE.LITERAL_BLOCK]: 'literal',
  [SCALAR_STYLE.FOLDED_BLOCK]: 'folded',
};

interface Frame {
  node: GroupNode | OtherNode;
  /** In a mapping, the key that waits for its value. */
  key?: Node;
}

/** Reads YAML with every scalar as the text that was written: `no` and `007` stay as they are. */
export function readYaml(original: string, context: ReadContext): Node | undefined {
  const { report } = context;
  // A line break is the one character that can stand for a byte-order mark and change nothing.
  const text = original.replace(/^\ufeff/, '\n');
  const { events, wasRepaired } = readYamlEvents(text, report);
  const documents: OtherNode = { kind: 'other', start: 0, end: 0, items: [] };
  const open: Frame[] = [];
  const anchors = new Map<string, TextNode>();
  const unusedAnchors = new Map<TextNode, number>();
  let aliasedText = 0;
  let lastEnd = 0;

  /** After a syntax error, a blank may be the repair's doing, and is not reported again. */
  const valueOf = (node: Node, key: Node): Node =>
    wasRepaired && isBlank(node)
      ? { kind: 'other', start: node.start, end: node.end }
      : orNull(node, key);

  function add(node: Node): void {
    const frame = open.at(-1)!;
    const { node: parent, key } = frame;
    lastEnd = node.kind === 'group' ? node.end : (node.written ?? node).end;
    if (parent === documents) return void documents.items!.push(node);
    if (parent.kind === 'other') return void parent.items?.push(valueOf(node, node));
    frame.key = key ? undefined : node;
    if (!key) return;
    if (text[parent.start] === '{' && (isBlank(node) || key.kind !== 'text')) {
      // An unquoted message such as {$count} is a mapping to YAML.
      Object.assign(parent, { kind: 'other', what: 'a YAML mapping', suggestion: QUOTE_IT });
    } else if (key.kind === 'text') {
      const { start, end } = key;
      parent.members.push({ name: key.text, key: { start, end }, value: valueOf(node, key) });
    } else {
      report(key, 'A key must be text', { suggestion: 'put it in quotes' });
    }
  }

  function addScalar(event: ScalarEvent): void {
    const node = scalarNode(text, event, lastEnd, open.length > 1);
    if (event.anchorStart >= 0) {
      anchors.set(text.slice(event.anchorStart, event.anchorEnd), node);
      if (node.style === 'plain') unusedAnchors.set(node, event.anchorStart - 1);
    } else if (node.style === 'plain' && open.length > 1) warnOfComment(text, node, context);
    // An unquoted message that starts with "!" would lose its first word as a tag.
    const tag = event.tagStart >= 0 && text.slice(event.tagStart, event.tagEnd);
    if (!tag || tag === '!!str' || (tag === '!' && node.style !== 'plain')) add(node);
    else add(other(event.tagStart, event.tagEnd, 'a YAML tag', QUOTE_IT));
    lastEnd = Math.max(lastEnd, node.end);
  }

  /** False if the aliases have come to stand for too much text. */
  function addAlias(start: number, end: number): boolean {
    const target = anchors.get(text.slice(start + 1, end));
    if (!target) {
      add(other(start, end, 'a YAML alias of something other than a message', QUOTE_IT));
      return true;
    }
    unusedAnchors.delete(target);
    add({ ...target, isAlias: true, written: { start, end } });
    aliasedText += target.text.length;
    return aliasedText <= maxAliasedText(text.length);
  }

  function close({ node }: Frame): void {
    if (node === documents) return;
    if (text[node.start] === '{' || text[node.start] === '[') {
      const bracket = skip(text, lastEnd, TRIVIA);
      lastEnd = (text[bracket] === ',' ? skip(text, bracket + 1, TRIVIA) : bracket) + 1;
    }
    node.end = lastEnd = Math.min(lastEnd, text.length);
    if (node.kind === 'other') warnOfList(text, node, context);
  }

  for (const event of events) {
    if (event.type === EVENT_ID.SCALAR) {
      addScalar(event);
    } else if (event.type === EVENT_ID.ALIAS) {
      const start = event.anchorStart - 1;
      if (addAlias(start, event.anchorEnd)) continue;
      const reason = `The aliases stand for more than ${maxAliasedText(text.length)} characters`;
      return void report({ start, end: event.anchorEnd }, reason, { tag: 'limit' });
    } else if (event.type === EVENT_ID.DOCUMENT) {
      open.push({ node: documents });
    } else if (event.type === EVENT_ID.POP) {
      close(open.pop()!);
    } else {
      const { start } = event;
      const end = text[start] === '{' || text[start] === '[' ? start + 1 : start;
      const node: Frame['node'] =
        event.type === EVENT_ID.MAPPING
          ? { kind: 'group', start, end, members: [] }
          : { ...other(start, end, 'a list', end > start ? QUOTE_IT : undefined), items: [] };
      if (open.length > MAX_DEPTH) return void report(node, TOO_DEEP, { tag: 'limit' });
      if (event.anchorStart >= 0) anchors.delete(text.slice(event.anchorStart, event.anchorEnd));
      add(node);
      open.push({ node });
    }
  }
  for (const [node, start] of unusedAnchors) warnOfAnchor(text, start, node, context);

  const [first, second] = documents.items!.filter(({ start, end }) => start < end);
  if (second)
    report(second, 'The file has a second YAML document', { suggestion: 'remove the --- above' });
  return first;
}

const other = (start: number, end: number, what: string, suggestion?: string): OtherNode => ({
  kind: 'other',
  start,
  end,
  what,
  suggestion,
});

const isBlank = (node: Node): boolean =>
  node.kind === 'text' && node.style === 'plain' && !node.text;

/** Tools write null for a gap, but "null" is also a word, so neither is guessed. */
function orNull(node: Node, key: Node): Node {
  if (node.kind !== 'text' || node.style !== 'plain') return node;
  if (node.text === '') {
    const suggestion = 'remove it to fall back, or write "" for an empty message';
    const written = node.written ?? node;
    return { ...other(key.start, key.end, 'left blank', suggestion), isNull: true, written };
  }
  if (node.text.length > 4 || !/^(~|null|Null|NULL)$/.test(node.text)) return node;
  const suggestion = 'remove it to fall back, or put it in quotes';
  return {
    ...other(node.start, node.end, 'null', suggestion),
    isNull: true,
    written: node.written,
  };
}

function scalarNode(
  text: string,
  event: ScalarEvent,
  lastEnd: number,
  isNested: boolean,
): TextNode {
  const style = STYLES[event.style];
  let { valueStart: start, valueEnd: end } = event;
  if (start < 0) {
    // A blank value stands after its colon or dash, and after its anchor or tag.
    const mark = skip(text, lastEnd, TRIVIA);
    const isMarked = isNested && (text[mark] === ':' || text[mark] === '-');
    start = end = Math.max(isMarked ? mark + 1 : lastEnd, event.anchorEnd, event.tagEnd);
  } else if (style === 'single' || style === 'double') {
    start--;
    end++;
  } else if (style !== 'plain') {
    // The event has only the block's lines. Its header is the first | or > outside a comment.
    const from = Math.max(lastEnd, event.anchorEnd, event.tagEnd);
    const gap = text
      .slice(from, start)
      .replace(/#[^\r\n]*/g, (comment) => ' '.repeat(comment.length));
    start = from + Math.max(gap.search(/[|>]/), 0);
    if (/^.\d?\+/.test(text.slice(start, start + 3))) {
      // After |+, the empty lines at the end are part of the value.
      end -= /\r\n$|[\r\n]$/.exec(text.slice(end - 2, end))?.[0].length ?? 0;
    } else while (end > start && /[\r\n]/.test(text[end - 1]!)) end--;
  }
  return { kind: 'text', start, end, text: getScalarValue(text, event), style };
}
