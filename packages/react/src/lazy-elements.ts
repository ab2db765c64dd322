import type { Components } from './types.js';

/** How React sends an element from a server component, if the payload before it is long. */
interface LazyElement {
  _payload?: { then?: unknown };
  /** Gives the element, or another lazy one. */
  _init(payload: unknown): LazyElement;
}

/**
 * Replaces each lazy element with the element itself, in place. Like React, it suspends until that
 * has arrived. A component from `React.lazy` differs only in its payload, which is no promise, and
 * it stays as it is.
 */
export function resolveLazyElements(components: {}): Components;
export function resolveLazyElements(all: Record<string, LazyElement>): object {
  for (const name in all)
    while (all[name]?._payload?.then) all[name] = all[name]._init(all[name]._payload);
  return all;
}
