import type {
  CatchallKey,
  Declaration,
  InputDeclaration,
  Literal,
  Message,
  Pattern,
  VariableRef,
  Variant,
} from '@mf2kit/model';
import { didYouMean } from '@mf2kit/model/internal';
import type { Scanner } from '../scanner.js';
import { readExpression, readPlaceholder } from './placeholder.js';
import { ESCAPE_BACKSLASH, readLiteral, readVariable, unescape } from './tokens.js';

const QUOTE_PATTERN = 'put the text between {{ and }}';

/** message = simple-message / complex-message */
export function readMessage(scanner: Scanner): Message {
  const declarations: Declaration[] = [];
  if (!startsComplexMessage(scanner)) {
    scanner.index = 0;
    return { type: 'message', declarations, pattern: readPattern(scanner, false) };
  }

  // complex-message = o *(declaration o) (quoted-pattern / matcher) o
  while (scanner.at('.') && !scanner.at('.match')) {
    scanner.collect(declarations, readDeclaration);
    scanner.skipSpace();
  }
  if (scanner.at('.match')) return readMatcher(scanner, declarations);
  const patterns: Pattern[] = [];
  scanner.collect(patterns, readBody);
  return { type: 'message', declarations, pattern: patterns[0] ?? [] };
}

function startsComplexMessage(scanner: Scanner): boolean {
  scanner.skipSpace();
  if (!scanner.at('.')) return scanner.at('{{');
  // After a bidi mark, a full stop may also be text. Only a complex message can end with "}}".
  const { source, index } = scanner;
  return !index || !source.slice(0, index).trim() || /\}\}[\s\p{Bidi_C}]*$/u.test(source);
}

/** declaration = input o variable-expression / local s variable o "=" o expression */
export function readDeclaration(scanner: Scanner): Declaration {
  const start = scanner.index;
  const isInput = scanner.eat('.input');
  if (!isInput && !scanner.eat('.local')) {
    const word = scanner.takeName();
    scanner.index = start;
    scanner.fail(
      '.input, .local or .match',
      didYouMean(word, ['.input', '.local', '.match']) ?? QUOTE_PATTERN,
    );
  }
  scanner.mark('keyword', start, '');
  const hasSpace = scanner.skipSpace();
  if (isInput) {
    const value = readExpression(scanner, true) as InputDeclaration['value'];
    return scanner.mark('declaration', start, { type: 'input', name: value.arg.name, value });
  }
  if (!hasSpace) scanner.fail('a space');
  const { name } = readVariable(scanner);
  scanner.skipSpace();
  scanner.expect('=', 'write .local $name = {…}');
  scanner.skipSpace();
  return scanner.mark('declaration', start, {
    type: 'local',
    name,
    value: readExpression(scanner),
  });
}

/** matcher = match 1*(s selector) s variant *(o variant) */
function readMatcher(scanner: Scanner, declarations: Declaration[]): Message {
  const start = scanner.index;
  scanner.eat('.match');
  scanner.mark('keyword', start, '');
  const selectors: VariableRef[] = [];
  const variants: Variant[] = [];
  for (let hasMore = true; hasMore;) {
    scanner.collect(selectors, readSelector);
    const end = scanner.index;
    scanner.skipSpace();
    hasMore = scanner.at('$');
    scanner.index = end;
  }
  scanner.collect(variants, readFirstVariant);
  for (scanner.skipSpace(); !scanner.atEnd(); scanner.skipSpace()) {
    scanner.collect(variants, readVariant);
  }
  return { type: 'select', declarations, selectors, variants };
}

/** s selector */
export function readSelector(scanner: Scanner): VariableRef {
  if (!scanner.skipSpace()) scanner.fail('a space and a variable');
  return readVariable(scanner);
}

/** s variant */
function readFirstVariant(scanner: Scanner): Variant {
  if (!scanner.skipSpace()) scanner.fail('a space and a key', 'write a variant as key {{text}}');
  return readVariant(scanner);
}

/** variant = key *(s key) o quoted-pattern */
function readVariant(scanner: Scanner): Variant {
  const start = scanner.index;
  const keys = [readKey(scanner)];
  while (scanner.skipSpace() && !scanner.at('{') && !scanner.atEnd()) keys.push(readKey(scanner));
  return scanner.mark('variant', start, {
    keys: keys.slice(),
    value: readQuotedPattern(scanner),
  });
}

/** key = literal / "*" */
function readKey(scanner: Scanner): Literal | CatchallKey {
  const start = scanner.index;
  if (scanner.eat('*')) return scanner.mark('catchall', start, { type: '*' });
  return readLiteral(scanner, 'a key', 'write a variant as key {{text}}');
}

/** quoted-pattern o, up to the end of the message */
export function readBody(scanner: Scanner): Pattern {
  const pattern = readQuotedPattern(scanner);
  scanner.skipSpace();
  if (!scanner.atEnd()) scanner.fail('the end', QUOTE_PATTERN);
  return pattern;
}

/** quoted-pattern = "{{" pattern "}}" */
function readQuotedPattern(scanner: Scanner): Pattern {
  scanner.expect('{{', QUOTE_PATTERN);
  const pattern = readPattern(scanner, true);
  scanner.expect('}}', QUOTE_PATTERN);
  return pattern;
}

/** pattern = *(text-char / escaped-char / placeholder) */
function readPattern(scanner: Scanner, isQuoted: boolean): Pattern {
  const start = scanner.index;
  const pattern: Pattern = [];
  while (!scanner.atEnd() && !(isQuoted && scanner.at('}}'))) scanner.collect(pattern, readPart);
  // An array that grew by pushing keeps room for 17 items, and an app keeps thousands of patterns.
  return scanner.mark('pattern', start, pattern.slice());
}

export function readPart(scanner: Scanner): Pattern[number] {
  const start = scanner.index;
  if (scanner.at('{')) return readPlaceholder(scanner);
  const text = unescape(scanner.take(/[^\\{}\0]*(?:\\[\\{|}][^\\{}\0]*)*/y));
  if (text) return scanner.mark('text', start, text);
  const next = scanner.peek();
  const escapeBrace = 'write \\} for a brace, or }} to end a pattern';
  return scanner.fail(
    'text',
    next === '}' ? escapeBrace : next === '\\' ? ESCAPE_BACKSLASH : 'remove it',
  );
}
