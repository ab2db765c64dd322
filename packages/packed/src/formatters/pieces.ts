import { misplaced } from './markup.js';
import { toText } from '../values.js';
import type { Call, Result } from '../call.js';
import { findMisplaced } from '../markup/pairs.js';
import type { FallbackPart, MarkupPart, Part, ValuePart } from '../part-types.js';

/** Finished parts as the pieces of a result. They have their isolates among them. */
export function piecesOf(call: Call, parts: Part[]): Result[] {
  const misplacedIndexes = findMisplaced(parts);
  return parts.map((part, index) => {
    if (misplacedIndexes.has(index)) return misplaced(call, part as MarkupPart);
    const { type, value, parts: inner } = part as ValuePart;
    if (type === 'unknown')
      return {
        part,
        isolate: '',
        value,
        text: call.options.keepsValue?.(value) ? undefined : toText(value),
      };
    const text =
      type === 'fallback'
        ? `{${(part as FallbackPart).source}}`
        : (inner ?? [{ value }]).map((each) => each.value ?? '').join('');
    return { part, isolate: '', text };
  });
}
