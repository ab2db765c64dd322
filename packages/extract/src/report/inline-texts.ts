import type { App, CodeDiagnostic } from '../app.js';
import { isPattern, quoted } from '../follow/id-pattern.js';
import type { InlineText, Use } from '../follow/use.js';

export interface InlineTexts {
  /** The first text of each id, with the first description. */
  texts: Map<string, InlineText>;
  /** A `conflicting-text` for each text that differs from the first. */
  conflicts: CodeDiagnostic[];
}

/** The one id of a use, if it has one. */
export const onlyId = ({ ids }: Use): string | undefined =>
  ids.length === 1 && !isPattern(ids[0]!) ? ids[0] : undefined;

export function inlineTextsOf(app: App, uses: readonly Use[]): InlineTexts {
  const texts = new Map<string, InlineText>();
  const conflicts: CodeDiagnostic[] = [];
  for (const use of uses) {
    const { inline } = use;
    const id = onlyId(use);
    if (!inline || id === undefined) continue;
    const first = texts.get(id);
    if (!first) texts.set(id, inline);
    else if (first.text === inline.text)
      texts.set(id, { ...first, description: first.description ?? inline.description });
    else {
      const words = { rule: 'conflicting-text', message: '', id };
      const { file, line } = app.diagnosticAt(first, words);
      const message = `${quoted(id)} has another text at ${file}:${line}: ${JSON.stringify(first.text)}.`;
      const suggestion = 'make the texts equal, or use two ids';
      conflicts.push(app.diagnosticAt(inline, { ...words, message, suggestion }));
    }
  }
  return { texts, conflicts };
}
