import type { Entry, Pack, PackedLocale, PackedMessage } from './format.js';

/**
 * The part of a packed locale that holds these namespaces, for a server to hand to a client. A
 * namespace is any dotted prefix of ids, or a whole id.
 */
export function pickNamespaces(packed: PackedLocale, namespaces: readonly string[]): PackedLocale {
  const seen = new Set<string>();
  const isWanted = (id: string): boolean =>
    namespaces.some((name) => id.startsWith(name) && (id[name.length] ?? '.') === '.');
  const packs = packed.map((pack) => {
    const ids = Object.keys(pack.messages).filter((id) => !seen.has(id) && isWanted(id));
    for (const id of ids) seen.add(id);
    return withOnly(pack, ids);
  });
  // The first pack names the locale, so it stays even if it is empty.
  return packs.filter(({ messages }, place) => !place || Object.keys(messages).length);
}

function withOnly(pack: Pack, ids: string[]): Pack {
  const used = new Set(ids.flatMap((id) => indexesIn(pack.messages[id]!)));
  // The loop also visits what it adds.
  for (const index of used) for (const each of needsOf(pack.table[index] as Entry)) used.add(each);
  const table = pack.table.map((entry, index) => (used.has(index) ? entry : ([] as const)));
  return {
    ...pack,
    table: table.slice(
      0,
      [...used].reduce((most, index) => Math.max(most, index + 1), 0),
    ),
    messages: Object.fromEntries(ids.map((id) => [id, pack.messages[id]!])),
  };
}

/** Every number in a message is an index, except among a choice's keys, which are its first item. */
const indexesIn = (message: PackedMessage | number): number[] =>
  typeof message === 'object'
    ? (message.slice(Array.isArray(message[0]) ? 1 : 0) as PackedMessage[]).flatMap(indexesIn)
    : typeof message === 'number'
      ? [message]
      : [];

function needsOf([formatter, , , settings]: Entry): number[] {
  const { index, from } = Object(settings) as { index: number; from: number };
  if (formatter === 'chained') return [index, from];
  return formatter === 'alias' || formatter === 'unicode' ? [index] : [];
}
