import { cloneElement, isValidElement, type ReactNode } from 'react';

/** Flattens, drops what shows nothing, and joins neighbouring text. */
function join(nodes: readonly unknown[], joined: unknown[] = []): ReactNode[] {
  for (const node of nodes) {
    const last = joined.length - 1;
    if (Array.isArray(node)) join(node, joined);
    else if (typeof node === 'string' && typeof joined[last] === 'string') joined[last] += node;
    else if (node || node === 0) joined.push(node);
  }
  return joined as ReactNode[];
}

/** React warns of an element in an array that has no key, or the key of another. */
function withKeys(nodes: ReactNode[]): ReactNode[] {
  const keys = new Set<string>();
  return nodes.map((node, index) => {
    if (!isValidElement(node)) return node;
    let key = node.key ?? `${index}`;
    while (keys.has(key)) key += `.${index}`;
    keys.add(key);
    return key === node.key ? node : cloneElement(node, { key });
  });
}

/** What a tag function gets. */
export const toChunks = (nodes: readonly unknown[]): ReactNode[] => withKeys(join(nodes));

/** What `formatMessage` gives: a string if it is all text, one element by itself, or else an array. */
export function toNode(nodes: readonly unknown[]): ReactNode {
  const joined = join(nodes);
  return joined.length > 1 ? withKeys(joined) : (joined[0] ?? '');
}
