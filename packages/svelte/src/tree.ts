import type { UntypedMessages } from '@mf2kit/packed';
import { formatToNodes } from '@mf2kit/packed/markup';
import type { Snippet } from 'svelte';
import type { Components, MarkupSnippet, MessageProps, Provided } from './types.js';

export type TreeNode = string | MarkupNode | ValueNode;

interface MarkupNode {
  supplied: string | MarkupSnippet;
  options: Record<string, unknown>;
  /** It is `undefined` for standalone markup. */
  children?: TreeNode[];
}

/** A snippet among the values. The executor keeps an object whole, but not a function. */
class ValueNode {
  constructor(readonly snippet: Snippet) {}
}

const hasSnippet = (value: unknown): boolean =>
  [value].flat().some((each) => typeof each === 'function');

const wrap = (value: unknown): unknown =>
  typeof value === 'function' ? new ValueNode(value as Snippet) : value;

/** Values with no snippet are left as they are, since a copy would lose the getters of a class. */
function wrapSnippets(values: object | undefined): object | undefined {
  const entries = Object.entries(values ?? {});
  if (!entries.some(([, value]) => hasSnippet(value))) return values;
  return Object.fromEntries(
    entries.map(([name, value]) => [name, Array.isArray(value) ? value.map(wrap) : wrap(value)]),
  );
}

/** Formats a message to the tree that `message.svelte` shows. A snippet wins over `components`. */
export function treeOf(
  { t, props: shared }: Provided,
  { id, values, components, ...rest }: MessageProps<UntypedMessages, string>,
): TreeNode[] {
  // A string among the further props is an attribute such as `class`, and no element's name.
  const snippets = Object.entries(rest).filter(([, value]) => typeof value === 'function');
  const nodes = formatToNodes<UntypedMessages, string, Components[string], TreeNode>(
    t,
    id,
    wrapSnippets(values),
    {
      markup: {
        ...shared.components,
        ...components,
        ...(Object.fromEntries(snippets) as Record<string, MarkupSnippet>),
      },
      toNode: (supplied, { options = {} }, children) => ({
        supplied,
        options,
        children,
      }),
      keepsValue: (value) => value instanceof ValueNode,
    },
  );
  return [nodes].flat();
}
