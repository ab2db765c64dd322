const SOURCE_LINE = /^ +\d+ \| /;
// oxlint-disable-next-line no-control-regex
const CARET_LINE = /^( +\| )( *)(\x1b\[[\d;]+m)?(\^+) ?(.*?)(\x1b\[0m)?$/;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff00-\uff60ー]/u;

function cut(line: string, columns: number): string {
  let [kept, width] = ['', 0];
  for (const char of line) {
    width += WIDE.test(char) ? 2 : 1;
    if (width >= columns) return `${kept}…`;
    kept += char;
  }
  return line;
}

/** Cuts the excerpts of a report to a terminal's width. Wrapped, their carets would point elsewhere. */
export function fitExcerpts(report: string, columns: number): string {
  function fit(line: string): string {
    if (SOURCE_LINE.test(line)) return cut(line, columns);
    const [, gutter, indent, color = '', carets, note, reset = ''] = CARET_LINE.exec(line) ?? [];
    if (!carets) return line;
    const room = columns - gutter!.length - indent!.length;
    if (carets.length + 1 + note!.length <= room) return line;
    const pointer = `${gutter}${indent}${color}${carets.slice(0, Math.max(room - 1, 1))}${reset}`;
    return note ? `${pointer}\n${gutter}${color}${note}${reset}` : pointer;
  }
  return report.split('\n').map(fit).join('\n');
}
