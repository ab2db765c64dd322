// An app has thousands of texts, but few shapes of them.
import { convertMF1 } from '@mf2kit/migrate';

/** Words and plain arguments, which need no MF1 parser. */
const SIMPLE = /^(?![.\s])(?:[^{}<'\\\p{C}]|\{[A-Za-z]\w*\})*$/u;

/** Quotes and escapes change what a brace means, and the marks below must be free. */
const IRREGULAR = /['\\\p{C}]|<(?!\/?[A-Za-z]\w*>)/u;

/** Syntax, or a run of text from its first letter or digit on. */
const PIECE = /[{}]|<[^>]*>|[\p{L}\p{N}][^{}<#]*/gu;

/** Private-use characters stand for the runs of text in a shape. */
const FIRST_MARK = 0xe000;
const MARK = /[\ue000-\uefff]/g;

const MAX_LENGTH = 1000;

/** Converts each shape of text once, such as `{n, plural, one {# …} other {# …}}`. */
export class FastConverter {
  readonly #shapes = new Map<string, string | undefined>();

  constructor(readonly locale: string) {}

  /** What `convertMF1` gives. There is nothing for a text that is unusual, wrong, or has notes. */
  convert(text: string): string | undefined {
    if (text.length >= MAX_LENGTH) return undefined;
    if (SIMPLE.test(text))
      return text.includes('{') ? text.replace(/\{(\w+)\}/g, '{$$$1 :string}') : text;
    if (IRREGULAR.test(text)) return undefined;
    const runs: string[] = [];
    let depth = 0;
    const shape = text.replace(PIECE, (piece) => {
      if (piece === '{') depth++;
      else if (piece === '}') depth = Math.max(0, depth - 1);
      // Arguments and their cases alternate, so text is at every other depth.
      else if (depth % 2 === 0 && piece[0] !== '<') {
        // Equal runs get one mark, since the converter drops a case that repeats another.
        if (!runs.includes(piece)) runs.push(piece);
        return String.fromCharCode(FIRST_MARK + runs.indexOf(piece));
      }
      return piece;
    });
    if (!this.#shapes.has(shape)) this.#shapes.set(shape, this.#convertShape(shape));
    return this.#shapes.get(shape)?.replace(MARK, (mark) => runs[mark.charCodeAt(0) - FIRST_MARK]!);
  }

  #convertShape(shape: string): string | undefined {
    try {
      const { text, notes } = convertMF1(shape, { locale: this.locale });
      // Many cases could take the real text past the converter's limit.
      return notes.length || text.length >= MAX_LENGTH ? undefined : text;
    } catch {
      // The text itself is converted next, for an error in its own words.
      return undefined;
    }
  }
}
