import type { MarkupPart, Translate } from '@mf2kit/packed';
import { formatToNodes } from '@mf2kit/packed/markup';
import { Fragment, h, isVNode, type Component, type Slot, type Slots, type VNode } from 'vue';
import type { Components } from './types.js';

type Nodes = (string | VNode)[];

/** The wrapper tells a slot from a functional component. */
type Supplied = string | { slot: Slot } | { component: Component };

/** Options never become props: a translation could then set `href` or `innerHTML`. */
function toNode(supplied: Supplied, { options = {} }: MarkupPart, children?: Nodes): VNode {
  if (typeof supplied === 'string') return h(supplied, children);
  if ('component' in supplied) return h(supplied.component, null, children && (() => children));
  return h(Fragment, supplied.slot({ children: h(Fragment, children ?? []), options }));
}

/** Formats a message to Vue's nodes. A slot wins over a component of the same name. */
export function renderMessage(
  t: Translate,
  id: string,
  values: object | undefined,
  components: Components,
  slots: Slots,
): Nodes {
  const markup: Record<string, Supplied> = {};
  for (const [name, component] of Object.entries(components))
    markup[name] = component && (typeof component === 'string' ? component : { component });
  for (const [name, slot] of Object.entries(slots))
    if (typeof slot === 'function') markup[name] = { slot };
  // Text is a fragment too. Bare, it would merge with its neighbours in HTML, and fail to hydrate.
  return [formatToNodes(t, id, values, { markup, toNode, keepsValue: isVNode })].flat();
}
