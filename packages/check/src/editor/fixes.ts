import { diagnosticsIn } from '../check-message.js';
import type { Edit, Span } from '../diagnostic.js';
import type { EditorOptions } from './options.js';

/** A fix, with the span and the rule of its diagnostic. Its edits do not overlap. */
export interface QuickFix extends Span {
  title: string;
  rule: string;
  edits: Edit[];
}

/** Each fix may copy much of the message, so their number is limited. */
const MAX_FIXES = 100;

export function fixesOf(source: string, options: EditorOptions): QuickFix[] {
  const fixes: QuickFix[] = [];
  for (const { rule, start, end, suggestion = '', fixes: build } of diagnosticsIn(
    source,
    options,
  )) {
    const [, text] = /^did you mean (\S+)\?$/.exec(suggestion) ?? [];
    if (build) fixes.push(...build().map((fix) => ({ rule, start, end, ...fix })));
    else if (text)
      fixes.push({ rule, start, end, title: `Change to ${text}`, edits: [{ start, end, text }] });
    if (fixes.length >= MAX_FIXES) break;
  }
  return fixes;
}
