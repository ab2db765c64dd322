import { report, type Call, type PackedOptions, type Result } from '../call.js';
import type { Pattern } from '../format.js';
import type { MarkupPart } from '../part-types.js';
import { resolve, textOf } from '../run.js';
import type { MessageArguments, Translate } from '../types.js';
import { UNNESTABLE, VOID_ELEMENT } from './elements.js';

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
  return t(id, values, { render: renderNodes, ...options } as PackedOptions);
}

function renderNodes(call: Call, pattern: Pattern): unknown[] {
  const { markup, toNode, keepsValue } = call.options as NodeOptions<unknown, unknown>;
  // The markup that is open, each with the nodes that came before it.
  const open: [tag: unknown, part: MarkupPart, before: unknown[]][] = [];
  let nodes: unknown[] = [];

  function addNode(node: unknown): void {
    if (typeof node === 'string' && typeof nodes[nodes.length - 1] === 'string')
      node = nodes.pop() + node;
    if (node) nodes.push(node);
  }

  function addMarkup(part: MarkupPart): void {
    const supplied = Object.hasOwn(markup, part.name) && markup[part.name];
    const type = (supplied as { type?: unknown } | undefined)?.type ?? supplied;
    const tag = typeof type === 'string' ? type : '';
    let children;
    if (part.kind === 'open') {
      open.push([tag, part, nodes]);
      nodes = [];
      return;
    }
    if (part.kind === 'close') {
      children = nodes;
      [, part, nodes] = open.pop()!;
    }
    if (
      !supplied ||
      (children && VOID_ELEMENT.test(tag)) ||
      (UNNESTABLE.test(tag) && open.some(([outer]) => outer === tag))
    ) {
      report(call, 'bad-markup');
      children?.forEach(addNode);
    } else addNode(toNode(supplied, part, children));
  }

  function addResult(result: Result): void {
    if (result.pieces) result.pieces.forEach(addResult);
    else if ((result.part as MarkupPart | undefined)?.kind) addMarkup(result.part as MarkupPart);
    else if (keepsValue(result.value)) {
      const [before, after] = textOf(call, { ...result, text: '' });
      [before, result.value, after].forEach(addNode);
    } else addNode(textOf(call, result));
  }

  for (const item of pattern) {
    if (typeof item === 'string') addNode(item);
    else addResult(resolve(call, item));
  }
  return nodes;
}
