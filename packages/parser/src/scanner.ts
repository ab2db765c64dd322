import { MessageError, MessageSyntaxError, type Position } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';

const MAX_LENGTH = 1_000_000;

/** name-char, written as all that it leaves out. */
export const NAME_CHARS = /[^\0-*,/:-@[-^`{-\xa0\p{Z}\p{Bidi_C}\p{Cs}\p{NChar}]+/uy;

/** The productions whose spans the grammar marks. */
export type SyntaxKind =
  | 'declaration'
  | 'keyword'
  | 'variant'
  | 'catchall'
  | 'pattern'
  | 'text'
  | 'expression'
  | 'markup'
  | 'function'
  | 'option'
  | 'attribute'
  | 'identifier'
  | 'variable'
  | 'literal';

const isBidi = (code: number): boolean =>
  code === 0x61c || code === 0x200e || code === 0x200f || (code >= 0x2066 && code <= 0x2069);

/** A place in the source. It stops at the first error; the CST's subclass goes on. */
export class Scanner {
  declare readonly source: string;
  /** If set, is given the range of each node. */
  declare spans?: Map<unknown, [start: number, end: number]>;
  /** A Data Model error to throw at the end, unless a syntax error is found first. */
  declare deferred?: MessageError;
  index = 0;

  constructor(source: string) {
    if (typeof source !== 'string') {
      throw new MessageSyntaxError('syntax-error', `Expected a string but found ${show(source)}`);
    }
    if (source.length > MAX_LENGTH) {
      throw new MessageError('limit', `The message has over ${MAX_LENGTH} characters`);
    }
    this.source = source;
  }

  atEnd(): boolean {
    return this.index >= this.source.length;
  }

  /** The next code unit, or nothing at the end. */
  peek(): string {
    return this.source.charAt(this.index);
  }

  at(text: string): boolean {
    return this.source.startsWith(text, this.index);
  }

  eat(text: string): boolean {
    const found = this.at(text);
    if (found) this.index += text.length;
    return found;
  }

  /** Takes what a sticky pattern matches here, which may be nothing. */
  take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.index);
    if (pattern.test(this.source)) this.index = pattern.lastIndex;
    return this.source.slice(start, this.index);
  }

  /** *name-char */
  takeName(): string {
    return this.take(NAME_CHARS);
  }

  expect(text: string, suggestion?: string): void {
    if (!this.eat(text)) this.fail(show(text), suggestion);
  }

  /** o = *(ws / bidi). Tells whether that was also s = *bidi ws o. */
  skipSpace(): boolean {
    let found = false;
    for (; ; this.index++) {
      const code = this.source.charCodeAt(this.index);
      if (code === 32 || code === 10 || code === 9 || code === 13 || code === 0x3000) found = true;
      else if (!isBidi(code)) return found;
    }
  }

  skipBidi(): void {
    if (isBidi(this.source.charCodeAt(this.index))) this.index++;
  }

  /** Notes that a production ran from `start` to here, and gave `node`. */
  mark<T>(_kind: SyntaxKind, start: number, node: T): T {
    this.spans?.set(node, [start, this.index]);
    return node;
  }

  /** Reads one more item of a list: the unit after which an error can be recovered from. */
  collect<T>(list: T[], read: (scanner: Scanner) => T): void {
    list.push(read(this));
  }

  defer(create: () => MessageError): void {
    this.deferred ??= create();
  }

  locate(start: number, end: number): Position {
    const lines = this.source.slice(0, start).split(/\r\n?|\n/);
    return { start, end, line: lines.length, column: lines.pop()!.length + 1 };
  }

  fail(expected: string, suggestion?: string): never {
    const start = this.index;
    const found = this.takeName() || this.take(/./suy);
    // Characters that cannot be seen are named by their number.
    const named =
      /^[\p{C}\p{Z}]$/u.test(found) && found !== ' '
        ? `U+${found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`
        : show(found);
    const reason = `Expected ${expected} but found ${found ? named : 'the end'}`;
    throw new MessageSyntaxError('syntax-error', reason, {
      suggestion,
      ...this.locate(start, this.index),
    });
  }
}
