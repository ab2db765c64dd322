// The ids that a build plugin gives to descriptors that have none.
import { createHash } from 'node:crypto';
import { dirname, parse, relative, sep } from 'node:path';
import type { Config } from '@mf2kit/project/internal';

export interface DescriptorFacts {
  path: string;
  /** Its key in `defineMessages`. */
  key: string | undefined;
  /** What FormatJS hashes: the text, then `#` and the description. */
  content: string | undefined;
}

/** There is none if the pattern needs a fact that the descriptor lacks. */
export function generatedId(
  { pattern, root }: NonNullable<Config['generatedIds']>,
  { path, key, content }: DescriptorFacts,
): string | undefined {
  function valueOf(token: string): string | undefined {
    if (token === 'key') return key;
    if (token === 'name') return parse(path).name;
    if (token === 'folder') return relative(root, dirname(path)).replaceAll(sep, '.');
    const [algorithm, , encoding, length] = token.split(':');
    if (content === undefined) return undefined;
    const hash = createHash(algorithm!).update(content);
    return hash.digest(encoding as 'hex').slice(0, Number(length));
  }
  let isComplete = true;
  const id = pattern.replace(/\[([^\]]*)\](\.?)/g, (_, token: string, dot: string) => {
    const value = valueOf(token);
    isComplete &&= value !== undefined;
    return value ? value + dot : '';
  });
  return isComplete ? id : undefined;
}
