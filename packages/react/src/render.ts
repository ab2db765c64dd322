import type { FormatArguments, MessageId, Translator } from '@mf2kit/runtime/internal';
import { partsToTree, type MarkupNode, type TreeNode } from '@mf2kit/runtime/internal';
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ComponentType,
  type ReactNode,
} from 'react';
import { resolveLazyElements } from './lazy-elements.js';
import type { Components, MarkupProps, RenderOptions, RichValues } from './types.js';

/** An element, a portal, or what stands for one across the boundary of a server component. */
const isReactObject = (value: unknown): boolean =>
  typeof (value as { $$typeof?: unknown } | null)?.$$typeof === 'symbol' &&
  !('render' in (value as object) || 'compare' in (value as object));

/** React throws on any other object, so that one is shown as its text. */
const isRenderable = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(isReactObject) &&
      value.every((item) => Object(item) !== item || isReactObject(item))
    : isReactObject(value);

/** Formats a message to React nodes, with its markup as the app's components. It needs no context. */
export function renderMessage<Messages, Id extends MessageId<Messages>>(
  translator: Translator<Messages>,
  id: Id,
  ...args: FormatArguments<RichValues<Messages[Id]>, RenderOptions<Messages>>
): ReactNode;
export function renderMessage(
  translator: Translator,
  id: string,
  values?: object,
  options: RenderOptions = {},
): ReactNode {
  const { onError = translator.onError } = options;
  const components = resolveLazyElements({ ...options.components });
  const parts = translator.formatToParts(id, values, options);
  // The tree needs to know which elements can have no content: React throws if one gets any.
  const tags = Object.entries(components).map(([name, each]) => [
    name,
    isValidElement(each) ? each.type : each,
  ]);
  const tree = partsToTree(parts, {
    markup: Object.fromEntries(tags),
    keepsValue: isRenderable,
    onError: (error) => onError(Object.assign(error, { id, locale: translator.locale })),
  });
  return renderNodes(tree, components);
}

function renderNodes(nodes: TreeNode[], components: Components): ReactNode {
  if (nodes.length < 2 && typeof nodes[0] !== 'object') return nodes[0] ?? '';
  // Keys come from names, so that a component keeps its state when a translation moves it.
  const counts = new Map<string, number>();
  return nodes.map((node) => {
    if (typeof node === 'string') return node;
    const name = node.type === 'markup' ? node.name : '';
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    const key = `${name} ${count}`;
    return node.type === 'markup'
      ? renderMarkup(node, key, components)
      : createElement(Fragment, { key }, ...([node.value].flat() as ReactNode[]));
  });
}

/** Options never become props: a translation could then set `href` or `dangerouslySetInnerHTML`. */
function renderMarkup(
  { name, options, children }: MarkupNode,
  key: string,
  components: Components,
): ReactNode {
  const supplied = components[name]!;
  const content = children ? [renderNodes(children, components)] : [];
  if (typeof supplied === 'string') return createElement(supplied, { key }, ...content);
  if (!isValidElement<{ dangerouslySetInnerHTML?: unknown }>(supplied)) {
    return createElement(supplied as ComponentType<MarkupProps>, {
      key,
      options,
      children: content[0],
    });
  }
  return supplied.props.dangerouslySetInnerHTML
    ? createElement(Fragment, { key }, supplied, ...content)
    : cloneElement(supplied, { key }, ...content);
}
