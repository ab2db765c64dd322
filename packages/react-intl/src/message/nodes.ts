import { Children, type ReactNode } from 'react';

/** Flattens, drops what shows nothing, and joins neighbouring text. */
function join(nodes: readonly unknown[], joined: unknown[] = []): unknown[] {
  for (const node of nodes) {
    const last = joined.length - 1;
    if (Array.isArray(node)) join(node, joined);
    else if (typeof node === 'string' && typeof joined[last] === 'string') joined[last] += node;
    else if (node || node === 0) joined.push(node);
  }
  return joined;
}

/** What a tag function gets. Elements have keys, so React does not warn. */
export const toChunks = (nodes: readonly unknown[]): ReactNode[] =>
  Children.toArray(join(nodes) as ReactNode);

/** What `formatMessage` gives: a string if it is all text, one element by itself, or else an array. */
export function toNode(nodes: readonly unknown[]): ReactNode {
  const joined = join(nodes) as ReactNode[];
  return joined.length > 1 ? Children.toArray(joined) : (joined[0] ?? '');
}
