import type { Position } from './errors.js';

/** Finds lines and columns. A text with no fault is never split into lines. */
export function lineIndex(text: string): (start: number, end: number) => Position {
  let starts: number[] | undefined;
  return (start, end) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (at) => at.index + at[0].length)];
    let row = 0;
    for (let step = 1 << 27; step; step >>= 1) {
      if (row + step < starts.length && starts[row + step]! <= start) row += step;
    }
    return { start, end, line: row + 1, column: start - starts[row]! + 1 };
  };
}
