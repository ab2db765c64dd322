import type { Position } from '@mf2kit/model';

/** Finds many positions in one text, each in logarithmic time. */
export function lineIndex(text: string): (start: number, end: number) => Position {
  const lineStarts = [0];
  for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g))
    lineStarts.push(index + ending.length);
  return (start, end) => {
    let low = 0;
    let high = lineStarts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (lineStarts[middle]! <= start) low = middle;
      else high = middle - 1;
    }
    return { start, end, line: low + 1, column: start - lineStarts[low]! + 1 };
  };
}
