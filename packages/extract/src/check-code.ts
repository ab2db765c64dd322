import type { App, CodeDiagnostic } from './app.js';
import { CatalogIndex, type SourceMessages } from './report/catalog-index.js';
import { checkUses } from './report/check-uses.js';
import { inlineTextsOf } from './report/inline-texts.js';
import { findUnused, unusedMessage } from './report/unused.js';

/** Compares all of the app's code with the messages. `files` are those that the diagnostics point into. */
export function checkCode(
  app: App,
  messages: SourceMessages,
): { diagnostics: CodeDiagnostic[]; files: { file: string; text: string }[] } {
  const usage = app.read();
  const index = new CatalogIndex(messages);
  const uses = usage.uses.filter(({ module }) => app.isListed(module));
  const { unused, doubts } = findUnused(app, usage, index, index.ids);

  const inCode = [
    ...checkUses(app, uses, index, () => usage.sharedMarkup),
    ...inlineTextsOf(app, uses).conflicts,
    ...doubts,
  ].sort((a, b) => (a.file === b.file ? a.start - b.start : a.file! < b.file! ? -1 : 1));
  const named = new Set(inCode.map(({ file }) => file));
  const files = (named.size ? usage.modules : [])
    .map((module) => ({ file: app.nameOf(module), text: module.text }))
    .filter(({ file }) => named.has(file));
  return { diagnostics: [...inCode, ...unused.map((id) => unusedMessage(messages, id))], files };
}
