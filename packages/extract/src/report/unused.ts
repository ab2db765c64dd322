import type { App, CodeDiagnostic } from '../app.js';
import type { Usage } from '../follow/find-usage.js';
import { quoted } from '../follow/id-pattern.js';
import type { CatalogIndex, SourceMessages } from './catalog-index.js';
import { doubtsOf } from './doubts.js';

/** The ids that nothing uses. There are none while there is any doubt. */
export function findUnused(
  app: App,
  usage: Usage,
  index: CatalogIndex,
  ids: readonly string[],
): { unused: string[]; doubts: CodeDiagnostic[] } {
  const doubts = doubtsOf(app, usage);
  if (doubts.length) return { unused: [], doubts };
  const isReached = usage.reach();
  const isKept = usage.modules.some(({ keeps }) => keeps.length > 0);
  if (index.ids.length && !isKept && !usage.uses.some((use) => index.serves(use))) {
    const { file, start, line, column } = index.messages.placeOf(index.ids[0]!);
    const doubt = {
      rule: 'untraced-id',
      message: 'The code names no message of the catalogue, so no message is called unused.',
      suggestion: 'check "sources", "wrappers" and "generatedIds"',
      file,
      start,
      end: start,
      line,
      column,
    };
    return { unused: [], doubts: [doubt] };
  }
  return { unused: ids.filter((id) => !isReached(id)), doubts };
}

export function unusedMessage(messages: SourceMessages, id: string): CodeDiagnostic {
  const { file, locale, ...position } = messages.placeOf(id);
  return {
    rule: 'unused-message',
    message: `Nothing in the code uses ${quoted(id)}.`,
    suggestion: 'remove it with: mf2 extract --prune',
    file,
    locale,
    id,
    ...position,
  };
}
