// What a translation must not do with the app's elements.

/** React throws if one of these gets content. */
export const VOID_ELEMENT = /^(br|hr|img|input|wbr)$/;

/** An HTML parser takes one of these out of another of its kind, and hydration then fails. */
export const UNNESTABLE = /^(a|button|p)$/;
