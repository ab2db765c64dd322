import type { Components } from './types.js';

/** How React sends an element from a server component, if the payload before it is long. */
interface LazyElement {
  _payload?: { then?: unknown };
  /** Gives the element, or another lazy one. */
  _init(payload: unknown): LazyElement;
}

/**
 * Joins the provider's components with a message's, which win, and replaces each lazy element with
 * the element itself. Like React, it suspends until that has arrived. A component from `React.lazy`
 * looks the same but for its payload, which is no promise, and it stays as it is.
 */
export function joinComponents(shared?: Components, own?: Components): Components {
  const all = { ...shared, ...own } as unknown as Record<string, LazyElement>;
  for (const name in all)
    while (all[name]?._payload?.then) all[name] = all[name]._init(all[name]._payload);
  return all as unknown as Components;
}
