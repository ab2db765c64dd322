import { MessageError, MessageFunctionError } from '@mf2kit/model';
import { didYouMean } from '@mf2kit/model/internal';
import type {
  ErrorHandler,
  MessageExpressionPart,
  MessageMarkupPart,
  MessagePart,
} from '../contract.js';
import { toText } from '../values.js';

declare const console: { warn(...data: unknown[]): void };

const warn: ErrorHandler = (error) => console.warn(error);

/** Only the tag's lineage, so that bundles need not hold the table of all tags. */
const BAD_MARKUP = { lineage: ['bad-markup', 'catalog-error'] } as never;

/** Renderers recurse, so a translation must not choose how deep. */
const MAX_DEPTH = 100;

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

/** An HTML parser takes one of these out of another of its kind, and hydration then fails. */
const UNNESTABLE = /^(a|button|form|h[1-6]|p)$/;

export type TreeNode = string | MarkupNode | ValueNode;

export interface MarkupNode {
  type: 'markup';
  name: string;
  /** As the translation wrote them: treat them as untrusted. */
  options: Record<string, unknown>;
  /** From `u:id`. */
  id?: string;
  /** Left out for standalone markup. */
  children?: TreeNode[];
}

/** An object that was given as a value, such as an element of a UI framework. */
export interface ValueNode {
  type: 'value';
  value: unknown;
}

export interface TreeOptions {
  /**
   * The markup that the app supplies, by name. Any other keeps only its text. Markup whose value
   * is the name of an element that can have no content, such as `'br'`, gets no children.
   */
  markup?: Readonly<Record<string, unknown>>;
  /** Whether an object stays whole. One that does not becomes its text. By default, all stay. */
  keepsValue?: (value: unknown) => boolean;
  /** Without it, errors are warned. */
  onError?: ErrorHandler;
}

export const isVoidElement = (tag: unknown): boolean =>
  typeof tag === 'string' && VOID_ELEMENT.test(tag);

/** Nests parts by their markup. Markup that is unknown or unbalanced is reported, and keeps its text. */
export function partsToTree(parts: readonly MessagePart[], options: TreeOptions = {}): TreeNode[] {
  const { markup, keepsValue, onError = warn } = options;
  const unpaired = findUnpaired(parts);
  const root: TreeNode[] = [];
  // For each open markup, the list that was being filled before it.
  const outer: TreeNode[][] = [];
  // What the app supplied for each node that is being filled.
  const ancestors: unknown[] = [];
  let nodes = root;
  let isTooDeep = false;

  function addText(text: string): void {
    if (typeof nodes[nodes.length - 1] === 'string') nodes[nodes.length - 1] += text;
    else if (text) nodes.push(text);
  }

  function reject({ kind, name }: MessageMarkupPart, fault: string, suggestion?: string): void {
    const written = `{${kind === 'close' ? '/' : '#'}${name}${kind === 'standalone' ? '/' : ''}}`;
    onError(new MessageError(BAD_MARKUP, `The markup ${written} ${fault}`, { suggestion }));
  }

  function addMarkup(part: MessageMarkupPart): void {
    const { kind, name, id } = part;
    if (markup && !(Object.hasOwn(markup, name) && markup[name])) {
      return reject(
        part,
        'is not one that the app supplies',
        didYouMean(name, Object.keys(markup), '#'),
      );
    }
    const tag = markup?.[name];
    if (typeof tag === 'string' && UNNESTABLE.test(tag) && ancestors.includes(tag)) {
      return reject(part, `would put one <${tag}> inside another`);
    }
    const node: MarkupNode = { type: 'markup', name, options: part.options ?? {} };
    if (id !== undefined) node.id = id;
    if (kind === 'standalone') {
      nodes.push(node);
    } else if (isVoidElement(tag)) {
      nodes.push(node);
      reject(part, 'cannot have content', `write {#${name}/}`);
    } else if (ancestors.length < MAX_DEPTH) {
      nodes.push(node);
      nodes = node.children = [];
      ancestors.push(tag);
    } else if (!isTooDeep) {
      isTooDeep = true;
      onError(new MessageError('limit', `The markup is nested more than ${MAX_DEPTH} deep`));
    }
  }

  parts.forEach((part, index) => {
    if (!isMarkup(part)) {
      const isKept = part.type === 'unknown' && (keepsValue?.(part.value) ?? true);
      if (isKept) nodes.push({ type: 'value', value: part.value });
      else addText(textOf(part, onError));
    } else if (unpaired.has(index)) {
      if (part.kind === 'close') reject(part, 'closes nothing');
      else reject(part, 'is never closed', `add {/${part.name}}, or write {#${part.name}/}`);
    } else if (part.kind === 'close') {
      const before = outer.pop()!;
      if (before !== nodes) ancestors.pop();
      nodes = before;
    } else {
      if (part.kind === 'open') outer.push(nodes);
      addMarkup(part);
    }
  });
  return root;
}

const isMarkup = (part: MessagePart): part is MessageMarkupPart => part.type === 'markup';

/** The indexes of the opening and closing markup that has no partner. */
function findUnpaired(parts: readonly MessagePart[]): Set<number> {
  const unpaired = new Set<number>();
  const open: [name: string, index: number][] = [];
  const counts = new Map<string, number>();
  parts.forEach((part, index) => {
    if (!isMarkup(part) || part.kind === 'standalone') return;
    const count = counts.get(part.name) ?? 0;
    if (part.kind === 'open' || !count) unpaired.add(index);
    if (part.kind === 'open') {
      open.push([part.name, index]);
      counts.set(part.name, count + 1);
    }
    // Whatever was opened inside this pair and is still open stays unpaired.
    while (part.kind === 'close' && count) {
      const [name, start] = open.pop()!;
      counts.set(name, counts.get(name)! - 1);
      if (name === part.name) return void unpaired.delete(start);
    }
  });
  return unpaired;
}

function textOf(part: Exclude<MessagePart, MessageMarkupPart>, onError: ErrorHandler): string {
  if (part.type === 'fallback' && 'source' in part) return `{${part.source}}`;
  const { parts, value } = part as MessageExpressionPart;
  let cause;
  try {
    const text = parts ? parts.map((each) => toText(each.value) ?? '').join('') : toText(value);
    if (text !== undefined) return text;
  } catch (error) {
    cause = error;
  }
  onError(
    new MessageFunctionError('bad-operand', 'A value is an object that has no text', { cause }),
  );
  // The specification's fallback for what has no name.
  return '{\ufffd}';
}
