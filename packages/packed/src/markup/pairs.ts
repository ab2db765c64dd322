import type { MarkupPart, Part } from '../part-types.js';

/** Renderers recurse, so a translation must not choose how deep. */
export const MAX_DEPTH = 100;

export const isMarkup = (part: Part): part is MarkupPart => part.type === 'markup';

/** The indexes of the opening and closing markup that has no partner. */
export function findUnpaired(parts: readonly Part[]): Set<number> {
  const unpaired = new Set<number>();
  const open: [name: string, index: number][] = [];
  const counts = new Map<string, number>();
  parts.forEach((part, index) => {
    if (!isMarkup(part) || part.kind === 'standalone') return;
    const count = counts.get(part.name) ?? 0;
    if (part.kind === 'open' || !count) unpaired.add(index);
    if (part.kind === 'open') {
      open.push([part.name, index]);
      counts.set(part.name, count + 1);
    }
    // Whatever was opened inside this pair and is still open stays unpaired.
    while (part.kind === 'close' && count) {
      const [name, start] = open.pop()!;
      counts.set(name, counts.get(name)! - 1);
      if (name === part.name) return void unpaired.delete(start);
    }
  });
  return unpaired;
}

/** The indexes of the markup that cannot be part of a tree: it has no partner, or is nested too deep. */
export function findMisplaced(parts: readonly Part[]): Set<number> {
  const misplaced = findUnpaired(parts);
  let depth = 0;
  parts.forEach((part, index) => {
    if (!isMarkup(part) || part.kind === 'standalone' || misplaced.has(index)) return;
    if ((part.kind === 'open' ? depth++ : --depth) >= MAX_DEPTH) misplaced.add(index);
  });
  return misplaced;
}
