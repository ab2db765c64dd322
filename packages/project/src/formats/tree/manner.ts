import type { CatalogEntry, CatalogFile, Node } from '../types.js';
import { itemsOf, memberOf, messageOf } from './shape.js';

/** How a file holds its messages, which new ones follow. */
export interface Manner {
  /** Whether the dots of ids are groups or parts of keys. Left out if the file does not show. */
  nesting: 'nested' | 'flat' | undefined;
  /** The key of the message, if messages are objects even without a description. */
  messageKey: string | undefined;
  /** Whether descriptions stand in "@id", as in ARB. */
  hasMetadata: boolean;
}

export function mannerOf(file: CatalogFile, root: Node | undefined, isArb: boolean): Manner {
  if (isArb) return { nesting: 'flat', messageKey: undefined, hasMetadata: true };
  const { entries, options } = file;
  const prefixLength = options.prefix ? options.prefix.length + 1 : 0;
  let nested = 0;
  let flat = 0;
  for (const { id, path } of entries) {
    const name = `${path.at(-1)}`;
    if (id.length - prefixLength > name.length) nested++;
    else if (name.includes('.')) flat++;
  }

  function objectKeyOf(entry: CatalogEntry | undefined): string | undefined {
    let node = entry && root;
    for (const name of entry?.path ?? []) {
      node =
        node?.kind === 'group' ? memberOf(node, `${name}`)?.value : node && itemsOf(node)?.[+name];
    }
    if (node?.kind !== 'group') return undefined;
    return messageOf(entry!.id, node, options)?.name ?? 'string';
  }
  // A message with a description is an object in any file, so one without shows more.
  const plain = entries.find(({ description }) => description === undefined);
  const key = objectKeyOf(plain ?? entries[0]);
  const members = root?.kind === 'group' ? root.members : [];
  const names = new Set(members.map(({ name }) => name));
  return {
    nesting: nested ? 'nested' : flat ? 'flat' : undefined,
    messageKey: key,
    hasMetadata: members.some(
      ({ name, value }) =>
        name === '@@locale' ||
        (name[0] === '@' && value.kind === 'group' && names.has(name.slice(1))),
    ),
  };
}
