import type { Position } from './errors.js';
import { printable } from './wording.js';

/** How much of a long line is shown before the fault, and from its start. */
const BEFORE = 60;
const AFTER = 80;

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\p{Emoji_Presentation}\u{20000}-\u{3ffff}]/u;

function widthOf(text: string): number {
  let width = 0;
  for (const char of text)
    width += /[\p{Mn}\p{Me}\p{Cf}]/u.test(char) ? 0 : WIDE.test(char) ? 2 : 1;
  return width;
}

/** Two lines: the source line of a fault, and carets under the fault with a note beside them. */
export function excerpt(
  text: string,
  { start, end, line, column }: Position,
  note = '',
  highlight: (carets: string) => string = String,
): string {
  const from = start - Math.min(column - 1, BEFORE);
  const before = (column - 1 > BEFORE ? '…' : '') + printable(text.slice(from, start));
  const rest = /^[^\r\n]*/.exec(text.slice(start, start + AFTER + 1))![0];
  const shown = rest.slice(0, AFTER);
  const fault = printable(shown.slice(0, end - start));
  const gutter = `  ${line} | `;
  const carets = `${'^'.repeat(Math.max(widthOf(fault), 1))} ${printable(note)}`.trimEnd();
  return [
    `${gutter}${before}${printable(shown)}${rest === shown ? '' : '…'}`.trimEnd(),
    `${'| '.padStart(gutter.length)}${' '.repeat(widthOf(before))}${highlight(carets)}`,
  ].join('\n');
}
