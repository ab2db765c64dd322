import { isMessageError, type MessageError, type Position } from '@mf2kit/model';
import { readBody, readDeclaration, readPart, readSelector } from './grammar/message.js';
import { lineIndex } from './line-index.js';
import { Scanner, type SyntaxKind } from './scanner.js';

export interface Mark {
  kind: SyntaxKind | 'junk';
  start: number;
  end: number;
  value: unknown;
}

/** Records every production, and after an error skips to where reading makes sense again. */
export class RecoveringScanner extends Scanner {
  /** In the order in which they end, so children come before their parent. */
  readonly marks: Mark[] = [];
  readonly errors: MessageError[] = [];
  #locate?: (start: number, end: number) => Position;
  /** An error up to here only follows from the last one. */
  #quietUntil = -1;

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
    try {
      list.push(read(this));
    } catch (error) {
      if (!isMessageError(error)) throw error;
      const failedAt = error.start!;
      if (failedAt > this.#quietUntil) this.errors.push(error);
      this.index = failedAt;
      this.#skipJunk(read, start);
      if (this.index >= this.source.length) this.#quietUntil = this.index;
      if (this.index > start) this.mark('junk', start, undefined);
    }
  }

  #skipJunk(read: unknown, start: number): void {
    if (read === readPart) {
      if (this.source[start] === '{') this.#skipPlaceholder(start);
      else this.index++;
    } else if (read === readSelector) {
      this.take(/\{[^{}]*\}|[^\s{]*/y);
    } else if (read === readDeclaration) {
      this.index = Math.max(this.index, start + 1);
      this.#skipTo(/\.(?:input|local|match)\b|\{\{/g, false);
    } else if (read === readBody) {
      this.index = this.source.length;
    } else {
      this.#skipTo(/\}\}+/g, true);
    }
  }

  #skipTo(pattern: RegExp, past: boolean): void {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.source);
    this.index = !found ? this.source.length : past ? pattern.lastIndex : found.index;
  }

  #skipPlaceholder(start: number): void {
    // MF1 and {{name}} nest braces: they are one mistake each, however much they hold.
    const nests = this.at(',') || (this.at('{') && this.index === start + 1);
    for (let depth = 1; depth > 0 && this.peek(); this.index++) {
      if (!nests && (this.at('{') || (this.at('}}') && !this.at('}}}')))) return;
      if (this.at('{')) depth++;
      else if (this.at('}')) depth--;
    }
  }
}
