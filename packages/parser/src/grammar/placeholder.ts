import {
  MessageDataModelError,
  type Expression,
  type FunctionRef,
  type Markup,
  type Options,
} from '@mf2kit/model';
import type { Scanner } from '../scanner.js';
import { QUOTE_LITERAL, readIdentifier, readLiteral, readValue, readVariable } from './tokens.js';

/** placeholder = expression / markup */
export function readPlaceholder(scanner: Scanner): Expression | Markup {
  const start = scanner.index++;
  scanner.skipSpace();
  const isOpen = scanner.eat('#');
  if (isOpen || scanner.eat('/')) return readMarkup(scanner, start, isOpen);
  scanner.index = start;
  return readExpression(scanner);
}

/** expression = "{" o ((literal / variable) [s function] / function) *(s attribute) o "}" */
export function readExpression(scanner: Scanner, needsVariable?: boolean): Expression {
  const start = scanner.index;
  const expression: Expression = { type: 'expression' };
  scanner.expect('{', 'put the expression in braces');
  scanner.skipSpace();
  if (needsVariable || !scanner.at(':')) {
    expression.arg = needsVariable
      ? readVariable(scanner)
      : readValue(scanner, 'write {$name} for a variable, or \\{ for a brace');
  }
  if (!scanner.eat('}')) {
    if (!expression.arg || skipSpaceBefore(scanner, ':'))
      expression.function = readFunction(scanner);
    readAttributes(scanner, expression);
    closePlaceholder(scanner, expression);
  }
  return scanner.mark('expression', start, expression);
}

/** markup = "{" o ("#" / "/") identifier *(s option) *(s attribute) o ["/"] "}" */
function readMarkup(scanner: Scanner, start: number, isOpen: boolean): Markup {
  const markup: Markup = {
    type: 'markup',
    kind: isOpen ? 'open' : 'close',
    name: readIdentifier(scanner),
  };
  readOptions(scanner, markup);
  readAttributes(scanner, markup);
  if (isOpen && scanner.eat('/')) markup.kind = 'standalone';
  closePlaceholder(scanner, markup);
  return scanner.mark('markup', start, markup);
}

/** function = ":" identifier *(s option) */
function readFunction(scanner: Scanner): FunctionRef {
  const start = scanner.index++;
  const functionRef: FunctionRef = { type: 'function', name: readIdentifier(scanner) };
  readOptions(scanner, functionRef);
  return scanner.mark('function', start, functionRef);
}

/** *(s option), where option = identifier o "=" o (literal / variable) */
function readOptions(scanner: Scanner, owner: FunctionRef | Markup): void {
  let options: Options | undefined;
  while (skipSpaceBefore(scanner)) {
    const start = scanner.index;
    const name = readIdentifier(scanner);
    const end = scanner.index;
    if (options && Object.hasOwn(options, name)) {
      scanner.defer(
        () =>
          new MessageDataModelError('duplicate-option-name', `The option ${name} is given twice`, {
            suggestion: 'remove one',
            ...scanner.locate(start, end),
          }),
      );
    }
    scanner.skipSpace();
    scanner.expect('=', 'write an option as name=value');
    scanner.skipSpace();
    setOwn((options ??= owner.options = {}), name, readValue(scanner, QUOTE_LITERAL));
    scanner.mark('option', start, name);
  }
}

/** Assignment would mistake the name `__proto__` for the prototype. */
function setOwn<T>(record: Record<string, T>, name: string, value: T): void {
  if (name !== '__proto__') record[name] = value;
  else
    Reflect.defineProperty(record, name, Object.getOwnPropertyDescriptor({ [name]: value }, name)!);
}

/** *(s attribute) o, where attribute = "@" identifier [o "=" o literal] */
function readAttributes(scanner: Scanner, owner: Expression | Markup): void {
  while (skipSpaceBefore(scanner, '@')) {
    const start = scanner.index++;
    const name = readIdentifier(scanner);
    const end = scanner.index;
    scanner.skipSpace();
    const hasValue = scanner.eat('=');
    if (hasValue) scanner.skipSpace();
    else scanner.index = end;
    setOwn(
      (owner.attributes ??= {}),
      name,
      !hasValue || readLiteral(scanner, 'a literal', QUOTE_LITERAL),
    );
    scanner.mark('attribute', start, name);
  }
  scanner.skipSpace();
}

/** Skips s if `sigil` follows it or, without one, an option. Otherwise it stays in place. */
function skipSpaceBefore(scanner: Scanner, sigil?: string): boolean {
  const start = scanner.index;
  // The end is the empty string, which every string includes.
  const found =
    scanner.skipSpace() && (sigil ? scanner.at(sigil) : !'}@/'.includes(scanner.peek()));
  if (!found) scanner.index = start;
  return found;
}

function closePlaceholder(scanner: Scanner, node: Expression | Markup): void {
  if (scanner.eat('}')) return;
  const next = scanner.peek();
  const { arg, function: called } = node as Expression;
  let suggestion = 'close the placeholder, or write \\{ for a brace';
  if (next === ',' && arg && !called)
    suggestion = 'this looks like MF1, which "mf2 convert" turns into MF2';
  else if (next && (called ?? (node as Markup)).options) suggestion = QUOTE_LITERAL;
  else if (next === ':' || next === '@') suggestion = `put a space before "${next}"`;
  scanner.fail('"}"', suggestion);
}
