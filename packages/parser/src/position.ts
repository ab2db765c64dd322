import type { Position } from '@mf2kit/model';

export function positionOf(source: string, start: number, end: number): Position {
  const lines = source.slice(0, start).split(/\r\n?|\n/);
  return { start, end, line: lines.length, column: lines.pop()!.length + 1 };
}
