// Finds which tags of a text belong together, for libraries that read tags after formatting.

export interface Tag {
  name: string;
  kind: 'open' | 'close' | 'standalone';
}

/** The tags that stand alone or have a partner. A closing tag ends the innermost open one of its name. */
export function pairedTags<T extends Tag>(tags: readonly T[]): Set<T> {
  const paired = new Set<T>();
  const open: T[] = [];
  const openCounts = new Map<string, number>();
  const count = ({ name }: T, change: number): unknown =>
    openCounts.set(name, (openCounts.get(name) ?? 0) + change);
  for (const tag of tags) {
    if (tag.kind === 'standalone') paired.add(tag);
    else if (tag.kind === 'open') {
      open.push(tag);
      count(tag, 1);
    } else if (openCounts.get(tag.name)) {
      let partner: T;
      do count((partner = open.pop()!), -1);
      while (partner.name !== tag.name);
      paired.add(partner).add(tag);
    }
  }
  return paired;
}
