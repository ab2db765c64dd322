import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { MAX_DEPTH, TOO_DEEP } from './limits.js';
import type { Report } from './types.js';

/** Each repair reads the file again, so their number is bounded. */
const MAX_REPAIRS = 20;

const KEY = /^([ \t]*)("[^"]*"|'[^']*'|[^\s"'#{][^:]*):(?=\s|$)/;

export const QUOTE_IT = 'put the message in quotes, or in a block after |-';

export interface YamlEvents {
  events: Event[];
  /** Where the keys stand whose values were broken, and are left out. */
  brokenKeys: Set<number>;
}

/**
 * The parser stops at the first fault. To go on, the value at fault is overwritten with spaces,
 * which moves no offset, and the text is read again.
 */
export function readYamlEvents(original: string, report: Report): YamlEvents {
  const brokenKeys = new Set<number>();
  let text = original;
  for (let repairs = 0; repairs <= MAX_REPAIRS; repairs++) {
    try {
      // The library counts the innermost scalar as a level. Our own limit is checked on the events.
      return { events: parseEvents(text, { maxDepth: MAX_DEPTH + 5 }), brokenKeys };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const at = Math.min(error.mark?.position ?? 0, text.length);
      if (error.reason.includes('maxDepth')) {
        report({ start: at, end: at }, TOO_DEEP, { tag: 'limit' });
        break;
      }
      // An open quote or brace is noticed only where the next entry starts.
      const isLate = /deficient indentation|unexpected end/.test(error.reason);
      const entry = entryAround(text, isLate ? text.slice(0, at).trimEnd().length : at);
      const value = text.slice(entry.valueStart, entry.end).trim();
      const isRepeat = brokenKeys.has(entry.start);
      if (!isRepeat) {
        const start = isLate && value ? text.indexOf(value, entry.valueStart) : at;
        const reason = isLate ? 'a quote or a brace is not closed' : error.reason;
        const needsQuotes = /^[[{@`%*&!]|^[^"'|>\n][^\n]*:(\s|$)/.test(value);
        report({ start, end: Math.min(start + 1, text.length) }, `This is not YAML: ${reason}`, {
          suggestion: needsQuotes ? QUOTE_IT : undefined,
        });
      }
      brokenKeys.add(entry.start);
      const from = isRepeat ? entry.start : entry.valueStart;
      const blank = text.slice(from, entry.end).replace(/[^\r\n]/g, ' ');
      const repaired = text.slice(0, from) + blank + text.slice(entry.end);
      if (isRepeat && repaired === text) break;
      text = repaired;
    }
  }
  return { events: [], brokenKeys };
}

/** The line at an offset, as a key and a value, with the deeper lines that follow it. */
function entryAround(text: string, at: number): { start: number; valueStart: number; end: number } {
  let lineStart = at;
  while (lineStart > 0 && !/[\r\n]/.test(text[lineStart - 1]!)) lineStart--;
  const lines = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  lines.lastIndex = lineStart;
  const first = lines.exec(text)![1]!;
  const indent = Math.max(first.search(/\S/), 0);
  let end = lineStart + first.length;
  while (lines.lastIndex < text.length) {
    const { index, 1: line } = lines.exec(text)!;
    const depth = line!.search(/\S/);
    if (depth >= 0 && depth <= indent) break;
    end = index + line!.length;
  }
  const valueStart = lineStart + (KEY.exec(first)?.[0].length ?? 0);
  return { start: lineStart + indent, valueStart, end };
}
