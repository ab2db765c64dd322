import { faultsIn } from '../check-message.js';
import type { Edit, Span } from '../diagnostic.js';
import type { EditorOptions } from './options.js';

/** Its span and rule are those of the diagnostic that it mends. Its edits do not overlap. */
export interface QuickFix extends Span {
  title: string;
  rule: string;
  edits: Edit[];
}

/** Each fix may copy much of the message, so a message full of faults gets only the first. */
const MAX_FIXES = 100;

export function fixesOf(source: string, options: EditorOptions): QuickFix[] {
  const fixes: QuickFix[] = [];
  for (const { rule, start, end, suggestion = '', fix } of faultsIn(source, options)) {
    const [, text] = /^did you mean (\S+)\?$/.exec(suggestion) ?? [];
    if (fix) fixes.push({ rule, start, end, ...fix() });
    else if (text)
      fixes.push({ rule, start, end, title: `Change to ${text}`, edits: [{ start, end, text }] });
    if (fixes.length === MAX_FIXES) break;
  }
  return fixes;
}
