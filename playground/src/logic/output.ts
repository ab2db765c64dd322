import { partsToTree, type TreeNode } from '@mf2kit/catalog/markup';
import type { ErrorHandler, MessageFormat, MessagePart } from '@mf2kit/runtime';

/** A formatted placeholder, as the `value` of a tree's value node. */
export interface Placeholder {
  type: string;
  text: string;
}

export interface Output {
  parts: MessagePart[];
  /** The parts nested by their markup. */
  tree: TreeNode[];
}

const STRUCTURE = new Set(['text', 'markup', 'bidiIsolation']);

export function outputOf(message: MessageFormat, values: object, onError: ErrorHandler): Output {
  const parts = message.formatToParts(values, onError);
  // A tree joins formatted values to the text around them, but keeps objects whole.
  const wrapped = parts.map((part): MessagePart => {
    if (STRUCTURE.has(part.type)) return part;
    const text = partsToTree([part], { keepsValue: () => false, onError }).join('');
    return { type: 'unknown', value: { type: part.type, text } satisfies Placeholder };
  });
  return { parts, tree: partsToTree(wrapped, { onError }) };
}

/** The text that a reader sees, without isolates. */
export const textOf = (tree: readonly TreeNode[]): string =>
  tree
    .map((node) => {
      if (typeof node === 'string') return node;
      return node.type === 'value' ? (node.value as Placeholder).text : textOf(node.children ?? []);
    })
    .join('')
    .replace(/[\u2066-\u2069]/g, '');
