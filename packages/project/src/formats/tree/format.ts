// JSON, ARB and YAML hold messages in a tree. Each gives its syntax, and the rest is shared.
import type { CatalogFile, Format } from '../types.js';
import { editTree } from './edit.js';
import { collectEntries } from './entries.js';
import { isLocaleKey } from './shape.js';
import type { Syntax } from './syntax.js';

export const treeFormat = (syntax: Syntax): Pick<Format, 'read' | 'edit'> => ({
  read(text, context) {
    const root = syntax.parse(text, context);
    return root ? collectEntries(root, context, syntax) : {};
  },
  edit: (file, changes) => editTree(file, changes, syntax),
});

/** Whether all of a file's messages stand under one key, which is its locale. */
export function isWrapped({ entries: [first], options }: CatalogFile): boolean {
  const name = first?.path[0];
  const nested = first?.id.slice(options.prefix ? options.prefix.length + 1 : 0);
  return isLocaleKey(`${name}`, options.locale) && nested !== first?.path.join('.');
}
