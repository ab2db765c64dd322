// Markup and values as React nodes. There is no context and no hook, so server components can use it.
import type { MarkupPart, MessageArguments, PackedOptions, Translate } from '@mf2kit/packed';
import { formatToNodes } from '@mf2kit/packed/markup';
import type { ComponentType, ReactElement, ReactNode } from 'react';
// A namespace import makes a smaller bundle than named ones.
import * as React from 'react';
import { resolveLazyElements } from './lazy-elements.js';
import type { Components, MarkupProps, RichValues } from './types.js';

export interface NodesOptions extends PackedOptions {
  components?: Components;
}

type Element = ReactElement<{ dangerouslySetInnerHTML?: unknown }>;

/** Options never become props: a translation could then set `href` or `dangerouslySetInnerHTML`. */
function toNode(
  supplied: Components[string],
  { options = {} }: MarkupPart,
  children: ReactNode[] = [],
): ReactNode {
  // React throws if such an element gets children, so they follow it.
  if ((supplied as Element).props?.dangerouslySetInnerHTML)
    return React.createElement(React.Fragment, {}, supplied as Element, ...children);
  if ((supplied as Element).props) return React.cloneElement(supplied as Element, {}, ...children);
  return React.createElement(
    supplied as ComponentType<MarkupProps>,
    (typeof supplied === 'string' ? {} : { options }) as MarkupProps,
    ...children,
  );
}

/** Formats a packed message to React nodes, with its markup as the app's components. */
export function renderPacked<Messages, Id extends keyof Messages & string>(
  t: Translate<Messages>,
  id: Id,
  ...args: MessageArguments<RichValues<Messages[Id]>, NodesOptions>
): ReactNode;
export function renderPacked(
  t: Translate,
  id: string,
  values?: object,
  options?: NodesOptions,
): ReactNode {
  const nodes = formatToNodes(t, id, values, {
    ...options,
    markup: resolveLazyElements({ ...(t as NodesOptions).components, ...options?.components }),
    toNode,
    // An element, a portal, or a lazy element from a server component.
    keepsValue: (value) => (value as { $$typeof: boolean })?.$$typeof,
  });
  return typeof nodes === 'string' ? nodes : React.createElement(React.Fragment, {}, ...nodes);
}
