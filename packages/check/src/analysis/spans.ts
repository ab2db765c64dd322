import type { MessageNode } from '@mf2kit/model';
import type { Cst, CstNode } from '@mf2kit/parser/cst';
import type { Span } from '../diagnostic.js';

/** Every node of the tree, parents first. Recursion is safe, since the grammar does not nest. */
export function nodesOf(root: CstNode, found: CstNode[] = []): CstNode[] {
  found.push(root);
  for (const child of root.children) nodesOf(child, found);
  return found;
}

/** Finds the text of the parts of a message. The tree is built only when one is asked for. */
export class Spans {
  readonly #cst: Cst;
  #owners?: Map<unknown, CstNode>;

  constructor(cst: Cst) {
    this.#cst = cst;
  }

  of(node: MessageNode): Span {
    const { start, end } = this.#cst.nodeOf(node) ?? this.#cst.tree;
    return { start, end };
  }

  /** The name of a function or of markup, without its sigil. */
  ofName(node: MessageNode): Span {
    const name = this.#cst.nodeOf(node)?.children.find(({ kind }) => kind === 'identifier');
    return name ? { start: name.start, end: name.end } : this.of(node);
  }

  /** The name of the option that has this value. */
  ofOptionName(value: MessageNode): Span {
    this.#owners ??= new Map(
      nodesOf(this.#cst.tree)
        .filter(({ kind }) => kind === 'option')
        .map(({ children }) => [children.at(-1)!.model, children[0]!]),
    );
    const { start, end } = this.#owners.get(value) ?? this.of(value);
    return { start, end };
  }
}
