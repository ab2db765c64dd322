// Among right-to-left letters, a browser would show `{$n}` as `{n$}` and put a sentence's words on
// the wrong sides of it. So each pattern is isolated as right to left, and its placeholders as not.
import { Decoration, Direction, EditorView, type DecorationSet } from '@codemirror/view';
import type { Extension, Range } from '@codemirror/state';
import { parseCst, type CstNode } from '@mf2kit/parser/cst';
import { fromText } from './highlight.js';

const RIGHT_TO_LEFT = /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/u;
const MAX_LENGTH = 100_000;

const isolate = (dir: string, bidiIsolate: Direction): Decoration =>
  Decoration.mark({ attributes: { dir }, bidiIsolate });
const rightToLeft = isolate('rtl', Direction.RTL);
const leftToRight = isolate('ltr', Direction.LTR);

function isolatesOf(source: string): DecorationSet {
  if (source.length > MAX_LENGTH || !RIGHT_TO_LEFT.test(source)) return Decoration.none;
  const textOf = ({ start, end }: CstNode): string => source.slice(start, end);
  const ranges: Range<Decoration>[] = [];

  function walk(node: CstNode): void {
    const { kind, start, end, children } = node;
    if (kind === 'pattern') {
      const text = children.filter((child) => child.kind === 'text').map(textOf);
      const [firstLetter = ''] = /\p{L}/u.exec(text.join('')) ?? [];
      if (RIGHT_TO_LEFT.test(firstLetter)) ranges.push(rightToLeft.range(start, end));
    } else if (kind === 'expression' || kind === 'markup' || kind === 'literal') {
      if (start < end) ranges.push(leftToRight.range(start, end));
    }
    children.forEach(walk);
  }

  walk(parseCst(source).tree);
  return Decoration.set(ranges, true);
}

export const bidiIsolates: Extension = fromText(isolatesOf, (field) => [
  EditorView.outerDecorations.from(field),
  EditorView.bidiIsolatedRanges.from(field),
]);
