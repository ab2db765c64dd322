// A fast path of `readTable`. Most messages differ from some other only in their text, as
// "Hi {$name}" and "Hej {$name}" do. Such messages have one shape, which is parsed once.
import { isPlainText, readTable } from './read-table.js';
import { textTable, type Table } from './table.js';

const MAX_LENGTH = 10_000;
const COMPLEX_START = /^[\s\p{Bidi_C}]*(?:\.|\{\{)/u;

/** Stands for a text in the syntax of a message. MF2 never holds it. */
const TEXT = '\0';

/** A message's syntax and the texts in it. It may be wrong about a message that is not valid. */
function split(source: string): { syntax: string; texts: string[] } | undefined {
  if (source.length > MAX_LENGTH || source.includes('\\') || source.includes(TEXT))
    return undefined;
  const isComplex = COMPLEX_START.test(source);
  const texts: string[] = [];
  let syntax = '';
  let copied = 0;
  let at = isComplex ? source.indexOf('{{') + 2 : 0;
  for (;;) {
    const open = source.indexOf('{', at);
    const close = source.indexOf('}', at);
    const isPlaceholder = open >= 0 && open < close;
    if (!isPlaceholder && (isComplex ? source[close + 1] !== '}' : open >= 0 || close >= 0))
      return undefined;
    const end = isPlaceholder ? open : isComplex ? close : source.length;
    if (end > at) {
      texts.push(source.slice(at, end));
      syntax += source.slice(copied, at) + TEXT;
      copied = end;
    }
    const next = isPlaceholder ? close + 1 : open < 0 ? -1 : source.indexOf('{{', open) + 2;
    if (next <= at) return { syntax: syntax + source.slice(copied), texts };
    at = next;
  }
}

/** Whether `split` found the texts that the parser did. A brace in a quoted literal misleads it. */
function isSplitRightly(syntax: string, texts: string[], { rows }: Table): boolean {
  const parsed = rows.flatMap(({ sentence }) =>
    sentence.filter((part) => typeof part === 'string'),
  );
  return (
    !syntax.replace(/\|[^{}|]*\|/g, '').includes('|') &&
    parsed.length === texts.length &&
    parsed.every((text, at) => text === texts[at])
  );
}

function withTexts(shape: Table, texts: string[]): Table {
  let next = 0;
  const rows = shape.rows.map(({ keys, sentence }) => ({
    keys,
    sentence: sentence.map((part) => (typeof part === 'string' ? texts[next++]! : part)),
  }));
  return {
    selectors: shape.selectors,
    rows,
    declared: shape.declared,
    shape,
    fingerprint: undefined,
  };
}

/** Gives a `readTable` whose results share all but their texts, so they must not be changed. */
export function createTableReader(): typeof readTable {
  const shapes = new Map<string, Table>();
  return (source) => {
    if (isPlainText(source)) return textTable(source);
    const parts = split(source);
    if (!parts) return readTable(source);
    const { syntax, texts } = parts;
    let shape = shapes.get(syntax);
    if (!shape) {
      shape = readTable(source);
      if (!isSplitRightly(syntax, texts, shape)) return shape;
      shapes.set(syntax, shape);
    }
    return withTexts(shape, texts);
  };
}
