// What a translation must not do with the app's elements.

/** Renderers recurse, so a translation must not choose how deep. */
export const MAX_DEPTH = 100;

/** React throws if one of these gets content. */
export const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

/** An HTML parser takes one of these out of another of its kind, and hydration then fails. */
export const UNNESTABLE = /^(a|button|form|h[1-6]|p)$/;
