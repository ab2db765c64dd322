import type { Literal, VariableRef } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import type { Scanner } from '../scanner.js';

export const ESCAPE_BACKSLASH = 'write \\\\ for a backslash';
export const QUOTE_LITERAL = 'put other text between bars: |like this|';

export const unescape = (text: string): string =>
  text.includes('\\') ? text.replace(/\\(.)/g, '$1') : text;

/** name = [bidi] name-start *name-char [bidi] */
function readName(scanner: Scanner): string {
  scanner.skipBidi();
  const first = scanner.source.charCodeAt(scanner.index);
  // From "-" to "9": what may go on a name, but not start one.
  const name = first >= 45 && first <= 57 ? '' : scanner.takeName();
  if (!name) scanner.fail('a name', 'start it with a letter');
  scanner.skipBidi();
  return nfc(name);
}

/** identifier = [namespace ":"] name */
export function readIdentifier(scanner: Scanner): string {
  const start = scanner.index;
  const name = readName(scanner);
  return scanner.mark(
    'identifier',
    start,
    scanner.eat(':') ? `${name}:${readName(scanner)}` : name,
  );
}

/** variable = "$" name */
export function readVariable(scanner: Scanner): VariableRef {
  const start = scanner.index;
  if (!scanner.eat('$')) scanner.fail('a variable', 'write it as $name');
  return scanner.mark('variable', start, { type: 'variable', name: readName(scanner) });
}

/** literal = "|" *(quoted-char / escaped-char) "|" / 1*name-char */
export function readLiteral(scanner: Scanner, expected: string, suggestion: string): Literal {
  const start = scanner.index;
  let value: string;
  if (scanner.eat('|')) {
    value = unescape(scanner.take(/[^\\|\0]*(?:\\[\\{|}][^\\|\0]*)*/y));
    scanner.expect('|', scanner.at('\\') ? ESCAPE_BACKSLASH : 'close the literal');
  } else {
    value = scanner.takeName() || scanner.fail(expected, suggestion);
  }
  return scanner.mark('literal', start, { type: 'literal', value });
}

/** literal / variable */
export const readValue = (scanner: Scanner, suggestion: string): Literal | VariableRef =>
  scanner.at('$') ? readVariable(scanner) : readLiteral(scanner, 'a value', suggestion);
