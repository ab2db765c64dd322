import type { Result } from '../call.js';
import type { FallbackPart, Part, ValuePart } from '../part-types.js';

/** Finished parts as the pieces of a result. They have their isolates among them. */
export const piecesOf = (parts: Part[]): Result[] =>
  parts.map((part) => {
    const { type, value, parts: inner } = part as ValuePart;
    if (type === 'unknown') return { part, isolate: '', value };
    const text =
      type === 'fallback'
        ? `{${(part as FallbackPart).source}}`
        : (inner ?? [{ value }]).map((each) => each.value ?? '').join('');
    return { part, isolate: '', text };
  });
