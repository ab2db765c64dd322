import { isMessageError, type MessageError, type Position } from '@mf2kit/model';
import { lineIndex } from '@mf2kit/model/internal';
import { readBody, readDeclaration, readPart, readSelector } from './grammar/message.js';
import { Scanner, type SyntaxKind } from './scanner.js';

export interface Mark {
  kind: SyntaxKind | 'junk';
  start: number;
  end: number;
  value: unknown;
}

/** A single brace, then the keys of another variant. */
const SHORT_END = /\}\s[^{}]{1,200}\{\{/y;
/** A placeholder inside one that is then closed, perhaps together with its pattern. */
const NESTED = /\{[^{}]*\}[^{}]*\}(?:\}\})?(?!\})/y;

/** Records every production, and after an error skips to where reading makes sense again. */
export class RecoveringScanner extends Scanner {
  /** In the order in which they end, so children come before their parent. */
  readonly marks: Mark[] = [];
  readonly errors: MessageError[] = [];
  #locate?: (start: number, end: number) => Position;
  /** An error before this index is a result of the last one, and is not reported. */
  #quietUntil = -1;
  #isInMatcher = false;

  override mark<T>(kind: SyntaxKind | 'junk', start: number, value: T): T {
    this.marks.push({ kind, start, end: this.index, value });
    return value;
  }

  override defer(create: () => MessageError): void {
    this.errors.push(create());
  }

  override locate(start: number, end: number): Position {
    return (this.#locate ??= lineIndex(this.source))(start, end);
  }

  override collect<T>(list: T[], read: (scanner: Scanner) => T): void {
    const start = this.index;
    const reader: unknown = read;
    if (reader === readSelector) this.#isInMatcher = true;
    try {
      list.push(read(this));
    } catch (error) {
      if (!isMessageError(error)) throw error;
      this.index = error.start!;
      // A variant that ends with one brace fails as a whole, so that the next is not read as text.
      if (reader === readPart && this.#isInMatcher && start === this.index && this.#sees(SHORT_END))
        throw error;
      if (this.index > this.#quietUntil) this.errors.push(error);
      this.#skipJunk(reader, start, error);
      if (this.index >= this.source.length) this.#quietUntil = this.index;
      if (this.index > start) this.mark('junk', start, undefined);
    }
  }

  #skipJunk(read: unknown, start: number, error: MessageError): void {
    if (read === readPart) {
      if (this.source[start] === '{') this.#skipPlaceholder(start);
      else if (this.at('}')) this.take(/\}+/y);
      else this.index++;
    } else if (read === readSelector) {
      this.take(/\{[^{}]*\}|[^\s{]*/y);
      // What failed as a selector was the first key, so the first variant now lacks it.
      const next = this.#sees(/\s*(?=\{\{)/y);
      if (next) this.#quietUntil = next;
    } else if (read === readBody || error.suggestion === 'did you mean .match?') {
      this.index = this.source.length;
    } else if (read === readDeclaration) {
      this.index = Math.max(this.index, start + 1);
      this.#skipTo(/\.(?:input|local|match)\b|\{\{/g, false);
    } else if (!this.take(/\}+/y)) {
      this.#skipTo(/\}\}+/g, true);
    }
  }

  /** Where a sticky pattern that matches here ends, or 0. */
  #sees(pattern: RegExp): number {
    pattern.lastIndex = this.index;
    return pattern.test(this.source) ? pattern.lastIndex : 0;
  }

  #skipTo(pattern: RegExp, past: boolean): void {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.source);
    this.index = !found ? this.source.length : past ? pattern.lastIndex : found.index;
  }

  #skipPlaceholder(start: number): void {
    // A bad escape leaves the rest of its literal, whose braces close nothing.
    if (this.at('\\')) this.take(/\\[^|]{0,200}\|/y);
    // MF1, {{name}} and {${name}} nest braces: they are one mistake each, however much they hold.
    const nests = this.at(',') || (this.at('{') && this.index === start + 1) || this.#sees(NESTED);
    for (let depth = 1; depth > 0 && this.peek(); this.index++) {
      if (!nests && (this.at('{') || (this.at('}}') && !this.at('}}}')))) return;
      if (this.at('{')) depth++;
      else if (this.at('}')) depth--;
    }
  }
}
