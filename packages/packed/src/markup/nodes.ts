import { report, type Call, type PackedOptions, type Result } from '../call.js';
import type { Pattern } from '../format.js';
import type { MarkupPart } from '../part-types.js';
import { resolve, textOf } from '../run.js';
import type { MessageArguments, Translate } from '../types.js';
import { toText } from '../values.js';
import { MAX_DEPTH, UNNESTABLE, VOID_ELEMENT } from './elements.js';

export interface NodeOptions<Supplied, Node> extends PackedOptions {
  /** The markup that the app supplies, by name. Any other keeps only its text. */
  markup: Readonly<Record<string, Supplied>>;
  /** Makes a framework's node. Standalone markup has no children. */
  toNode(supplied: Supplied, part: MarkupPart, children?: (string | Node)[]): Node;
  /** Whether a value is a node already, such as an element. Any other shows as its text. */
  keepsValue(value: unknown): boolean;
}

/**
 * Formats to a framework's nodes, or to a string if the message is only text. Markup that is unknown,
 * unbalanced or invalid in HTML is reported as `bad-markup`, and keeps its text. What the app supplies
 * counts as an HTML element if it is the name of one, or has one as its `type`.
 */
export function formatToNodes<Messages, Id extends keyof Messages & string, Supplied, Node>(
  t: Translate<Messages>,
  id: Id,
  values: MessageArguments<Messages[Id]>[0],
  options: NodeOptions<Supplied, Node>,
): string | (string | Node)[];
export function formatToNodes(
  t: Translate,
  id: string,
  values: object | undefined,
  options: NodeOptions<unknown, unknown>,
): unknown {
  return t(id, values, { ...options, render: renderNodes } as PackedOptions);
}

function renderNodes(call: Call, pattern: Pattern): unknown[] {
  const { markup, toNode, keepsValue } = call.options as NodeOptions<unknown, unknown>;
  const nodes: unknown[] = [];
  // The markup that is open, each with the place in `nodes` where its content starts.
  const open: [part: MarkupPart, start: number, tag: string][] = [];

  function reject({ name }: MarkupPart): void {
    call.source = `#${name}`;
    report(call, 'bad-markup');
  }

  function addMarkup(part: MarkupPart): void {
    const { kind, name } = part;
    const supplied = Object.hasOwn(markup, name) && markup[name];
    const type = (supplied as { type?: unknown } | undefined)?.type ?? supplied;
    const tag = typeof type === 'string' ? type : '';
    if (!supplied) {
      if (kind !== 'close') reject(part);
    } else if (kind === 'standalone') {
      nodes.push(toNode(supplied, part));
    } else if (kind === 'open') {
      open.push([part, nodes.length, tag]);
    } else {
      const depth = open.findLastIndex(([each]) => each.name === name);
      if (depth < 0) return reject(part);
      const [[opening, start], ...unclosed] = open.splice(depth) as [
        (typeof open)[0],
        ...typeof open,
      ];
      for (const [each] of unclosed) reject(each);
      const isInOwnKind = UNNESTABLE.test(tag) && open.some(([, , outer]) => outer === tag);
      if (isInOwnKind || VOID_ELEMENT.test(tag) || depth >= MAX_DEPTH) reject(part);
      else nodes.push(toNode(supplied, opening, joinTexts(nodes.splice(start))));
    }
  }

  function add(result: Result): void {
    const { value, text, part, pieces } = result;
    if (pieces) pieces.forEach(add);
    else if (part?.type === 'markup') addMarkup(part as MarkupPart);
    else if (text === undefined && keepsValue(value)) {
      const [before = '', after = ''] = textOf(call, { ...result, text: '' });
      nodes.push(before, value, after);
    } else nodes.push(textOf(call, { ...result, text: text ?? toText(value) }));
  }

  for (const item of pattern) {
    if (typeof item === 'string') nodes.push(item);
    else add(resolve(call, item));
  }
  for (const [each] of open) reject(each);
  return joinTexts(nodes);
}

function joinTexts(nodes: unknown[]): unknown[] {
  const joined: unknown[] = [];
  for (const node of nodes) {
    if (typeof node === 'string' && typeof joined.at(-1) === 'string')
      joined.push(joined.pop() + node);
    else if (node) joined.push(node);
  }
  return joined;
}
