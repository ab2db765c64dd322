// Tables come from the project package, whose record of sources holds their fingerprints.
import type { Placeholder, Sentence } from '@mf2kit/project/internal';

export {
  callValue,
  inputValue,
  literalValue,
  looksThrough,
  markupPlaceholder,
  sentenceKey,
  textTable,
  toTable,
  valuePlaceholder,
  type Call,
  type Key,
  type Placeholder,
  type Row,
  type Sentence,
  type Table,
  type Value,
} from '@mf2kit/project/internal';

/** Adds to a sentence or a list of pieces, and joins text to the text before it. */
export function append<Other>(parts: (string | Other)[], part: string | Other): void {
  const last = parts.length - 1;
  if (typeof part === 'string' && last >= 0 && typeof parts[last] === 'string') parts[last] += part;
  else if (part !== '') parts.push(part);
}

/** An array that grew by `push` has room for 17 items. Those that are kept for long do without it. */
export const compact = <Item>(items: Item[]): Item[] => items.slice();

export const placeholdersIn = (sentence: Sentence): Placeholder[] =>
  sentence.filter((part) => typeof part !== 'string');
