import { lineBreakOf } from './text.js';
import { isWrapped, treeFormat } from './tree/format.js';
import type { CatalogFile, Change, Format } from './types.js';
import { readYaml } from './yaml/parse.js';
import { inlineScalar } from './yaml/scalar.js';
import { yamlWriter } from './yaml/writer.js';

const tree = treeFormat({ parse: readYaml, writer: yamlWriter, hasMergeKey: true });

export const yaml: Format = {
  extension: /\.ya?ml$/i,
  showsLines: true,
  read: tree.read,
  edit: (file, changes) => tree.edit(file, withAliases(file, changes)),
  emptyText(sibling, locale) {
    const lineBreak = lineBreakOf(sibling.text);
    const marker = /^\ufeff?---/.test(sibling.text) ? `---${lineBreak}` : '';
    const wrapper = isWrapped(sibling) ? `${inlineScalar(locale, 'plain')}: ` : '';
    return `${marker}${wrapper}{}${lineBreak}`;
  },
};

/** An alias stays while it and its anchor have the same text. Otherwise it is written out. */
function withAliases({ entries }: CatalogFile, changes: readonly Change[]): readonly Change[] {
  const aliases = entries.filter(({ isAlias }) => isAlias);
  if (!aliases.length) return changes;
  const byId = new Map(changes.map((change) => [change.id, change]));
  const anchors = new Map<number, Change>();
  for (const change of changes) {
    if (change.old && !change.old.isAlias) anchors.set(change.old.value.start, change);
  }
  for (const old of aliases) {
    const anchor = anchors.get(old.value.start);
    if (!anchor) continue;
    const own = byId.get(old.id) ?? { id: old.id, source: old.source, old };
    const isSame = own.source !== null && own.source === anchor.source;
    if (isSame && (own.description ?? anchor.description) === undefined) byId.delete(old.id);
    else byId.set(old.id, own);
  }
  return [...byId.values()];
}
