// The syntax of the early MF2 draft. `s` is white space, and `[s]` may be empty.
import {
  MessageDataModelError,
  MessageSyntaxError,
  type Expression,
  type Literal,
  type Markup,
  type Options,
  type Pattern,
  type VariableRef,
} from '@mf2kit/model';
import { nfc, show } from '@mf2kit/model/internal';
import { isValidName } from '@mf2kit/parser';
import { checkLength, positionIn, type Span } from '../conversion.js';
import { variable } from '../nodes.js';
import type { Row } from '../variants/rows.js';

/** A message with no selector has one variant, with no keys. Names and keys are in NFC. */
export interface Draft {
  declarations: { name: string; value: Expression }[];
  selectors: Expression[];
  variants: Row<Pattern>[];
  /** Where each variant, variable and selector is written. */
  spans: Map<object, Span>;
}

const SPACE = /[ \t\r\n]*/y;
/** The characters of MF2's names, and the colon. */
const TOKEN = /[^\0-,/;-@[-^`{-\xa0\p{Z}\p{Bidi_C}\p{Cs}\p{NChar}]*/uy;
const TEXT = /[^\\{}]*/y;
const LITERAL_TEXT = /[^\\()]*/y;

class Reader {
  at = 0;
  readonly spans = new Map<object, Span>();

  constructor(readonly source: string) {}

  read(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [text] = pattern.exec(this.source)!;
    this.at += text.length;
    return text;
  }

  sees = (text: string): boolean => this.source.startsWith(text, this.at);

  take(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.at += text.length;
    return isThere;
  }

  expect(text: string, expected = show(text)): void {
    if (!this.take(text)) this.fail(expected);
  }

  fail(expected: string): never {
    const [char] = this.source.slice(this.at, this.at + 2);
    const span = { start: this.at, end: this.at + (char?.length ?? 0) };
    const reason = `Expected ${expected}, but found ${char ? show(char) : 'the end'}`;
    throw new MessageSyntaxError('syntax-error', reason, positionIn(this.source, span));
  }

  mark<Node extends object>(start: number, node: Node): Node {
    this.spans.set(node, { start, end: this.at });
    return node;
  }
}

/** Functions, options and markup may have a namespace. */
function readName(reader: Reader, what: string, mostPieces = 2): string {
  const start = reader.at;
  const name = reader.read(TOKEN);
  const pieces = name.split(':');
  if (pieces.length <= mostPieces && pieces.every(isValidName)) return nfc(name);
  reader.at = start;
  return reader.fail(`the name of ${what}`);
}

/** Text in which a backslash escapes itself and the two `delimiters`. */
function readEscaped(reader: Reader, plain: RegExp, delimiters: string): string {
  let text = reader.read(plain);
  while (reader.take('\\')) {
    const char = [...`\\${delimiters}`].find((each) => reader.take(each));
    text += char ?? reader.fail(`\\, ${delimiters[0]} or ${delimiters[1]} after the backslash`);
    text += reader.read(plain);
  }
  return text;
}

/** literal = "(" *(literal-char / escape) ")" */
function readLiteral(reader: Reader): Literal | undefined {
  if (!reader.take('(')) return undefined;
  const value = readEscaped(reader, LITERAL_TEXT, '()');
  reader.expect(')');
  return { type: 'literal', value };
}

/** variable = "$" name */
function readVariable(reader: Reader): VariableRef | undefined {
  const start = reader.at;
  return reader.take('$')
    ? reader.mark(start, variable(readName(reader, 'a variable', 1)))
    : undefined;
}

/** literal / nmtoken */
const readWord = (reader: Reader, expected: string): Literal =>
  readLiteral(reader) ?? { type: 'literal', value: reader.read(TOKEN) || reader.fail(expected) };

/** *(s name [s] "=" [s] (literal / nmtoken / variable)) */
function readOptions(reader: Reader): { options?: Options } {
  const options = new Map<string, Literal | VariableRef>();
  while (reader.read(SPACE) && !reader.sees('}')) {
    const start = reader.at;
    const name = readName(reader, 'an option');
    if (options.has(name)) {
      const position = positionIn(reader.source, { start, end: reader.at });
      throw new MessageDataModelError(
        'duplicate-option-name',
        `The option ${name} is given twice`,
        position,
      );
    }
    reader.read(SPACE);
    reader.expect('=');
    reader.read(SPACE);
    options.set(name, readVariable(reader) ?? readWord(reader, `a value for the option ${name}`));
  }
  return options.size ? { options: Object.fromEntries(options) } : {};
}

/** expression = "{" [s] (((literal / variable) [s annotation]) / annotation) [s] "}" */
function readExpression(reader: Reader): Expression {
  const start = reader.at;
  reader.expect('{');
  reader.read(SPACE);
  const arg = readLiteral(reader) ?? readVariable(reader);
  const node: Expression = { type: 'expression', ...(arg && { arg }) };
  if ((!arg || reader.read(SPACE)) && reader.take(':'))
    node.function = {
      type: 'function',
      name: readName(reader, 'a function'),
      ...readOptions(reader),
    };
  else if (!arg) reader.fail('a $variable, a (literal) or a :function');
  reader.expect('}');
  return reader.mark(start, node);
}

/** markup = "{" [s] (("+" name *(s option)) / ("-" name)) [s] "}" */
function readMarkup(reader: Reader): Markup | undefined {
  const start = reader.at;
  reader.expect('{');
  reader.read(SPACE);
  const kind = reader.take('+') ? 'open' : reader.take('-') && 'close';
  if (!kind) {
    reader.at = start;
    return undefined;
  }
  const name = readName(reader, 'a tag');
  const node: Markup = { type: 'markup', kind, name, ...(kind === 'open' && readOptions(reader)) };
  reader.read(SPACE);
  reader.expect('}');
  return node;
}

/** pattern = "{" *(text / markup / expression) "}" */
function readPattern(reader: Reader, expected: string): Pattern {
  reader.expect('{', expected);
  const pattern: Pattern = [];
  for (;;) {
    const text = readEscaped(reader, TEXT, '{}');
    if (text) pattern.push(text);
    if (!reader.sees('{')) break;
    pattern.push(readMarkup(reader) ?? readExpression(reader));
  }
  reader.expect('}');
  return pattern;
}

/** declaration = "let" s variable [s] "=" [s] expression */
function readDeclaration(reader: Reader): Draft['declarations'][number] {
  if (!reader.read(SPACE)) reader.fail('a space after let');
  const { name } = readVariable(reader) ?? reader.fail('a $variable');
  reader.read(SPACE);
  reader.expect('=');
  reader.read(SPACE);
  return { name, value: readExpression(reader) };
}

/** variant = "when" 1*(s ("*" / literal / nmtoken)) [s] pattern */
function readVariant(reader: Reader): Row<Pattern> {
  const start = reader.at;
  reader.expect('when');
  const keys: (string | undefined)[] = [];
  while (reader.read(SPACE) && !reader.sees('{'))
    keys.push(reader.take('*') ? undefined : nfc(readWord(reader, 'a key or a {pattern}').value));
  if (keys.length === 0) reader.fail('a space and a key');
  return reader.mark(start, { keys, value: readPattern(reader, 'a {pattern}') });
}

/** message = [s] *(declaration [s]) (pattern / ("match" 1*([s] expression) 1*([s] variant))) [s] */
export function parseDraft(source: string): Draft {
  if (typeof source !== 'string')
    throw new MessageSyntaxError('syntax-error', `The message is ${show(source)}, not a string`);
  checkLength(source.length);
  const reader = new Reader(source);
  const draft: Draft = { declarations: [], selectors: [], variants: [], spans: reader.spans };
  const readAll = <Item>(
    list: Item[],
    read: (reader: Reader) => Item,
    goesOn: () => boolean,
  ): void => {
    do {
      reader.read(SPACE);
      list.push(read(reader));
      reader.read(SPACE);
    } while (goesOn());
  };

  for (reader.read(SPACE); reader.take('let'); reader.read(SPACE))
    draft.declarations.push(readDeclaration(reader));
  if (reader.take('match')) {
    readAll(draft.selectors, readExpression, () => reader.sees('{'));
    readAll(draft.variants, readVariant, () => reader.at < source.length);
  } else {
    draft.variants.push({ keys: [], value: readPattern(reader, 'let, match or a {pattern}') });
    reader.read(SPACE);
    if (reader.at < source.length) reader.fail('the end of the message');
  }
  return draft;
}
