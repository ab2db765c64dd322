// What keeps any message from being called unused.
import type { App, CodeDiagnostic } from '../app.js';
import type { Usage } from '../follow/find-usage.js';
import type { Doubt } from '../follow/use.js';
import type { Module } from '../read/terms.js';

const SAY_WHICH = 'name its messages in a comment: mf2-keep menu.*';

const WORDS: Record<Doubt['cause'], [subject: string, suggestion: string]> = {
  id: ['This id cannot be known', `${SAY_WHICH}, or list a wrapper in "wrappers"`],
  descriptor: ["This descriptor's id cannot be known", SAY_WHICH],
  escape: ['This hands messages to code that cannot be followed', SAY_WHICH],
  'no-id': ['This descriptor has no id', 'give it one, or set "generatedIds" to match your build'],
};

const CONSEQUENCES = {
  pruning: 'no message is called unused',
  adding: 'nothing is extracted here',
};

/** @param purpose For `adding`, only what may hide a new message is reported. */
export function doubtsOf(
  app: App,
  usage: Usage,
  purpose: keyof typeof CONSEQUENCES = 'pruning',
): CodeDiagnostic[] {
  const doubts = usage.doubts.filter(({ cause }) => purpose === 'pruning' || cause === 'no-id');
  // An app whose build makes the ids has thousands of these, and one setting mends them all.
  const withoutId = app.project.config.generatedIds
    ? []
    : doubts.filter(({ cause }) => cause === 'no-id');
  const hidden = new Set(withoutId.slice(1));
  const untraced = doubts
    .filter((doubt) => !hidden.has(doubt))
    .map((doubt) => {
      const [one, suggestion] = WORDS[doubt.cause];
      const isMany = doubt === withoutId[0] && hidden.size > 0;
      const subject = isMany
        ? `${withoutId.length.toLocaleString('en')} descriptors have no id`
        : one;
      const message = `${subject}, so ${CONSEQUENCES[purpose]}.`;
      return app.diagnosticAt(doubt, { rule: 'untraced-id', message, suggestion });
    });
  return [...usage.modules.flatMap((module) => unreadSource(app, module, purpose)), ...untraced];
}

export function unreadSource(
  app: App,
  module: Module,
  purpose: keyof typeof CONSEQUENCES = 'pruning',
): CodeDiagnostic[] {
  if (!module.failure) return [];
  const { reason, suggestion, start, end } = module.failure;
  const message = `${reason}. This file is not read, so ${CONSEQUENCES[purpose]}.`;
  return [app.diagnosticAt({ module, start, end }, { rule: 'unread-source', message, suggestion })];
}
