// What the templates of Vue and Svelte have in common. Their compilers say where the code is, and
// Babel reads it.
import type * as Ast from '@babel/types';
import { bind } from './bindings.js';
import { parseExpression, parseScript, type Language } from './parse-script.js';
import type { ScriptReader } from './script-reader.js';
import type { Argument, Range, Term } from './terms.js';

export class TemplateReader {
  language: Language = 'js';

  constructor(readonly reader: ScriptReader) {
    reader.isComponent = true;
  }

  #textOf({ start, end }: Range): string {
    return this.reader.module.text.slice(start, end);
  }

  script(range: Range, language = this.language): void {
    this.reader.readFile(parseScript(this.#textOf(range), language, range.start));
  }

  /** @param text Its code, if that is not as it is written, such as with `&amp;`. */
  expression(range: Range, text = this.#textOf(range)): Argument {
    const node = parseExpression(text, this.language, range.start);
    const { comments } = node as { comments?: Ast.Comment[] };
    for (const each of comments ?? []) this.reader.comment(each.value, each as Range);
    return this.reader.argument(node);
  }

  /** Declares the names of a pattern such as `{ id, label }` or `item: Item`. */
  declare(range: Range, value: Term): void {
    const arrow = parseExpression(`(${this.#textOf(range)})=>0`, this.language, range.start - 1);
    for (const pattern of (arrow as Ast.ArrowFunctionExpression).params)
      bind(this.reader, pattern, value, this.reader.scope);
  }

  /** Reads declarations such as `a = 1`, which stand without their keyword. */
  constants(range: Range): void {
    const keyword = 'const ';
    const code = keyword + this.#textOf(range);
    this.reader.readFile(parseScript(code, this.language, range.start - keyword.length));
  }

  /** The component of a tag such as `Message` or `i18n.Message`. */
  component(name: string, range: Range): Term {
    const [first, ...members] = name.split('.');
    const { reader } = this;
    return members.reduce((term, key) => reader.member(term, key, range), reader.reference(first!));
  }
}
