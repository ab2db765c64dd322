import type { Message, MessageError, MessageNode } from '@mf2kit/model';
import { checkRules } from '@mf2kit/model/internal';
import { readMessage } from './grammar/message.js';
import { RecoveringScanner, type Mark } from './recovering-scanner.js';
import type { SyntaxKind } from './scanner.js';

export type CstKind = SyntaxKind | 'message' | 'junk' | 'space' | 'punctuation';

/** A range of the source. Its children, if it has any, cover it without gap or overlap. */
export interface CstNode {
  kind: CstKind;
  start: number;
  end: number;
  children: CstNode[];
  /** The part of the data model that was read from it. */
  model?: MessageNode;
  /** The name of an identifier, option or attribute. */
  name?: string;
}

export interface Cst {
  /** The whole source; what could not be read is in `junk` nodes. */
  readonly tree: CstNode;
  /** The data model, without whatever could not be read. */
  readonly message: Message;
  /** Every syntax error or, if there is none, every Data Model error, with positions. */
  readonly errors: MessageError[];
  /** The node of the tree that a part of `message` was read from. */
  nodeOf(model: MessageNode): CstNode | undefined;
}

/** Parses MF2 source into a lossless tree. It throws only for a message over the size limit. */
export const parseCst = (source: string): Cst => new LazyCst(source);

/** Builds the tree only on demand, since most messages have no error and never need it. */
class LazyCst implements Cst {
  readonly message: Message;
  readonly errors: MessageError[];
  readonly #scanner: RecoveringScanner;
  #built?: ReturnType<typeof buildTree>;

  constructor(source: string) {
    const scanner = (this.#scanner = new RecoveringScanner(source));
    this.message = readMessage(scanner);
    this.errors = scanner.errors.filter((error) => error.is('syntax-error'));
    if (this.errors.length > 0) return;
    const errors = (this.errors = scanner.errors);
    checkRules(
      this.message,
      (error) => errors.push(error),
      (model) => scanner.locate(this.nodeOf(model)!.start, this.nodeOf(model)!.end),
    );
    if (errors.length > 1) errors.sort((a, b) => a.start! - b.start!);
  }

  get tree(): CstNode {
    return this.#build().tree;
  }

  readonly nodeOf = (model: MessageNode): CstNode | undefined => this.#build().nodes.get(model);

  #build(): ReturnType<typeof buildTree> {
    const { source, marks } = this.#scanner;
    return (this.#built ??= buildTree(source, [
      ...marks,
      { kind: 'message', start: 0, end: source.length, value: this.message },
    ]));
  }
}

function buildTree(
  source: string,
  marks: (Omit<Mark, 'kind'> & { kind: CstKind })[],
): { tree: CstNode; nodes: Map<unknown, CstNode> } {
  const nodes = new Map<unknown, CstNode>();
  const orphans: CstNode[] = [];
  for (const { kind, start, end, value } of marks) {
    let first = orphans.length;
    while (first > 0 && orphans[first - 1]!.start >= start) first--;
    const node: CstNode = {
      kind,
      start,
      end,
      children: fillGaps(source, orphans.splice(first), start, end),
    };
    if (kind === 'identifier' || kind === 'option' || kind === 'attribute') {
      node.name = value as string;
    } else if (typeof value === 'object' && kind !== 'pattern') {
      nodes.set((node.model = value as MessageNode), node);
    }
    orphans.push(node);
  }
  return { tree: orphans[0]!, nodes };
}

/** Adds nodes for the braces, sigils and spaces, which the grammar does not mark. */
function fillGaps(source: string, marked: CstNode[], start: number, end: number): CstNode[] {
  if (marked.length === 0) return marked;
  const children: CstNode[] = [];
  let from = start;
  for (const next of [...marked, undefined]) {
    const gap = source.slice(from, next?.start ?? end);
    for (const [text, space] of gap.matchAll(/([\s\p{Bidi_C}]+)|[^\s\p{Bidi_C}]+/gu)) {
      children.push({
        kind: space ? 'space' : 'punctuation',
        start: from,
        end: (from += text.length),
        children: [],
      });
    }
    if (next) children.push(next);
    from = next?.end ?? end;
  }
  return children;
}
