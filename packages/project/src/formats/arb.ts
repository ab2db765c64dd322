// Application Resource Bundle, as Flutter writes it: flat JSON in which "@id" describes "id".
import { jsonSyntax, objectWith } from './json.js';
import { lineBreakOf } from './text.js';
import { treeFormat } from './tree/format.js';
import type { Format } from './types.js';

export const arb: Format = {
  extension: /\.arb$/i,
  ...treeFormat({ ...jsonSyntax, isArb: true }),
  emptyText: (sibling, locale) =>
    objectWith(sibling, '@@locale', JSON.stringify(locale.replaceAll('-', '_'))) +
    lineBreakOf(sibling.text),
};
