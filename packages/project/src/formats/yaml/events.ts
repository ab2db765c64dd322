import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { MAX_DEPTH, TOO_DEEP } from '../limits.js';
import type { Report } from '../types.js';

/** Each repair reads the file again, so their number is bounded. */
const MAX_REPAIRS = 20;

const KEY = /^([ \t]*)("[^"]*"|'[^']*'|[^\s"'#{][^:]*):(?=\s|$)/;

export const QUOTE_IT = 'put the message in quotes, or in a block after |-';

export interface YamlEvents {
  events: Event[];
  /** Whether broken values were left out. */
  wasRepaired: boolean;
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
      return { events: parseEvents(text, { maxDepth: MAX_DEPTH + 5 }), wasRepaired: repairs > 0 };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const at = Math.min(error.mark?.position ?? 0, text.length);
      if (error.reason.includes('maxDepth')) {
        report({ start: at, end: at }, TOO_DEEP, { tag: 'limit' });
        break;
      }
      const oddSpace = findOddSpace(text, at);
      if (oddSpace !== undefined) {
        const reason = 'This is not YAML: the space after the colon is a no-break or wide one';
        report({ start: oddSpace, end: oddSpace + 1 }, reason, {
          suggestion: 'type a plain space',
        });
        text = `${text.slice(0, oddSpace)} ${text.slice(oddSpace + 1)}`;
        continue;
      }
      // An open quote or brace is noticed only where the next entry starts.
      const isLate = /deficient indentation|unexpected end/.test(error.reason);
      const entry = entryAround(text, isLate ? text.slice(0, at).trimEnd().length : at);
      const value = text.slice(entry.valueStart, entry.end).trim();
      const isRepeat = brokenKeys.has(entry.start);
      if (!isRepeat) {
        const start = isLate && value ? text.indexOf(value, entry.valueStart) : at;
        const needsQuotes = /^[[{@`%*&!]|^[^"'|>\n][^\n]*:(\s|$)/.test(value);
        const cause = needsQuotes
          ? 'the value starts with a special character, or has a colon'
          : error.reason;
        const reason = isLate ? 'a quote or a brace is not closed' : cause;
        report({ start, end: start + 1 }, `This is not YAML: ${reason}`, {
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
  return { events: [], wasRepaired: true };
}

/** Word processors and input methods put such a space after a key. It shows at most a line later. */
function findOddSpace(text: string, at: number): number | undefined {
  const lineStart = text.lastIndexOf('\n', at - 1);
  const from = text.slice(0, Math.max(lineStart, 0)).trimEnd().lastIndexOf('\n') + 1;
  const found = /^ *[\w.-]+:[\u00a0\u202f\u3000]/m.exec(text.slice(from, at + 1));
  return found ? from + found.index + found[0].length - 1 : undefined;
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
