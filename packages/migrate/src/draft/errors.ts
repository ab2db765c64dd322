import { MessageError } from '@mf2kit/model';
import type { Lowered } from './lower.js';

/**
 * Gives each error one of the draft's categories. A Resolution error stays one. Any other is a
 * Selection error if it arose while a variant was chosen, and otherwise a Formatting error. An error
 * that was caused by another is dropped.
 */
export function toDraftErrors(
  errors: readonly MessageError[],
  { fallbacks, selecting }: Lowered,
): MessageError[] {
  const reported = new Set<unknown>(errors);
  return errors
    .filter(({ cause }) => !reported.has(cause))
    .map((error) => {
      const { reason, suggestion, node, tags, type, see } = error;
      const source = fallbacks.get(node!);
      if (error.is('resolution-error')) return Object.assign(error, { source });
      const isSelecting = selecting.has(node!);
      const tag = isSelecting
        ? { lineage: ['bad-selector', 'selection-error'] }
        : { lineage: [type, 'formatting-error', ...tags], see };
      const cause = type === 'bad-selector' ? error.cause : error;
      const retagged = new MessageError(
        { name: tag.lineage[0]!, description: '', ...tag },
        reason,
        {
          suggestion,
          cause,
        },
      );
      return Object.assign(retagged, { source });
    });
}
