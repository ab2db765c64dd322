import { EVENT_ID, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { MAX_DEPTH, TOO_DEEP } from './limits.js';
import type { GroupNode, Node, OtherNode, Report, TextNode, ValueStyle } from './types.js';
import { QUOTE_IT, readYamlEvents } from './yaml-events.js';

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
export function readYaml(original: string, report: Report): Node | undefined {
  // A line break is the one character that can stand for a byte-order mark and change nothing.
  const text = original.replace(/^\ufeff/, '\n');
  const { events, wasRepaired } = readYamlEvents(text, report);
  const documents: OtherNode = { kind: 'other', start: 0, end: 0, items: [] };
  const open: Frame[] = [];
  const anchors = new Map<string, TextNode>();
  let lastEnd = 0;

  function add(node: Node): void {
    const frame = open.at(-1)!;
    const { node: parent, key } = frame;
    lastEnd = node.end;
    if (parent.kind === 'other') return void parent.items?.push(node);
    frame.key = key ? undefined : node;
    if (!key) return;
    const isEmpty = node.kind === 'text' && node.style === 'plain' && !node.text;
    if (text[parent.start] === '{' && (isEmpty || key.kind !== 'text')) {
      // An unquoted message such as {$count} is a mapping to YAML.
      Object.assign(parent, { kind: 'other', what: 'a YAML mapping', suggestion: QUOTE_IT });
    } else if (key.kind === 'text') {
      const { start, end } = key;
      // After a syntax error, a blank may be the repair's doing, and is not reported again.
      const value =
        isEmpty && wasRepaired ? { kind: 'other' as const, start, end } : orNull(node, key);
      parent.members.push({ name: key.text, key: { start, end }, value });
    } else {
      report(key, 'A key must be text', { suggestion: 'put it in quotes' });
    }
  }

  for (const event of events) {
    if (event.type === EVENT_ID.SCALAR) {
      const node = scalarNode(text, event, lastEnd);
      if (event.anchorStart >= 0) anchors.set(text.slice(event.anchorStart, event.anchorEnd), node);
      // An unquoted message that starts with "!" would lose its first word as a tag.
      const tag = event.tagStart >= 0 && text.slice(event.tagStart, event.tagEnd);
      if (!tag || tag === '!!str' || (tag === '!' && node.style !== 'plain')) add(node);
      else add(other(event.tagStart, event.tagEnd, 'a YAML tag', QUOTE_IT));
    } else if (event.type === EVENT_ID.ALIAS) {
      const { anchorStart, anchorEnd } = event;
      const target = anchors.get(text.slice(anchorStart, anchorEnd));
      const what = 'a YAML alias of something other than a message';
      add(
        target ? { ...target, isAlias: true } : other(anchorStart - 1, anchorEnd, what, QUOTE_IT),
      );
      lastEnd = anchorEnd;
    } else if (event.type === EVENT_ID.DOCUMENT) {
      open.push({ node: documents });
    } else if (event.type === EVENT_ID.POP) {
      open.pop();
    } else {
      const { start } = event;
      const node: Frame['node'] =
        event.type === EVENT_ID.MAPPING
          ? { kind: 'group', start, end: start + 1, members: [] }
          : other(start, start + 1, 'a list', text[start] === '[' ? QUOTE_IT : undefined);
      if (open.length > MAX_DEPTH) return void report(node, TOO_DEEP, { tag: 'limit' });
      if (event.anchorStart >= 0) anchors.delete(text.slice(event.anchorStart, event.anchorEnd));
      add(node);
      open.push({ node });
    }
  }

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

/** Tools write null for a gap, but "null" is also a word, so neither is guessed. */
function orNull(node: Node, key: Node): Node {
  if (node.kind !== 'text' || node.style !== 'plain') return node;
  if (node.text === '') {
    const suggestion = 'remove it to fall back, or write "" for an empty message';
    return other(key.start, key.end, 'left blank', suggestion);
  }
  return /^(~|null|Null|NULL)$/.test(node.text)
    ? other(node.start, node.end, 'null', 'remove it to fall back, or put it in quotes')
    : node;
}

function scalarNode(text: string, event: ScalarEvent, lastEnd: number): TextNode {
  const style = STYLES[event.style];
  let { valueStart: start, valueEnd: end } = event;
  if (start < 0) {
    start = end = lastEnd;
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
    while (end > start && /[\r\n]/.test(text[end - 1]!)) end--;
  }
  return { kind: 'text', start, end, text: getScalarValue(text, event), style };
}
