import {
  MessageDataModelError,
  type Declaration,
  type Expression,
  type Literal,
  type Markup,
  type Message,
  type Options,
  type Pattern,
  type VariableRef,
  type Variant,
} from '@mf2kit/model';
import { assertShape, entriesOf, functionOf, show } from '@mf2kit/model/internal';
import { NAME_CHARS } from './scanner.js';

/** Prints a data model as MF2 source that parses back to it. */
export function stringifyMessage(message: Message): string {
  assertShape(message);
  const lines = message.declarations.map(printDeclaration);
  if (message.type === 'select') {
    if (message.variants.length === 0) unwritable('A matcher with no variants');
    const match = `.match ${message.selectors.map(printValue).join(' ')}`;
    return [...lines, match, ...message.variants.map(printVariant)].join('\n');
  }
  const pattern = printPattern(message.pattern);
  const isSimple = lines.length === 0 && !/^[\s\p{Bidi_C}]*\./u.test(pattern);
  return isSimple ? pattern : [...lines, `{{${pattern}}}`].join('\n');
}

function printDeclaration({ type, name, value }: Declaration): string {
  const head = type === 'input' ? '.input' : `.local $${checkName(name)} =`;
  return `${head} ${printPlaceholder(value)}`;
}

function printVariant({ keys, value }: Variant): string {
  if (keys.length === 0) unwritable('A variant with no keys');
  const printed = keys.map((key) => (key.type === '*' ? '*' : printValue(key)));
  return `${printed.join(' ')} {{${printPattern(value)}}}`;
}

function printPattern(pattern: Pattern): string {
  return pattern
    .map((part) => (typeof part === 'string' ? escape(part, /[\\{}]/g) : printPlaceholder(part)))
    .join('');
}

export function printPlaceholder(node: Expression | Markup): string {
  const attributes = entriesOf(node.attributes).map(
    ([name, value]) => `@${checkIdentifier(name)}${value === true ? '' : `=${printValue(value)}`}`,
  );
  if (node.type === 'markup') {
    const head = `${node.kind === 'close' ? '/' : '#'}${checkIdentifier(node.name)}`;
    const tail = node.kind === 'standalone' ? ['/'] : [];
    return `{${[head, ...printOptions(node.options), ...attributes, ...tail].join(' ')}}`;
  }
  const called = functionOf(node);
  const operand = node.arg ? [printValue(node.arg)] : [];
  const call = called ? [`:${checkIdentifier(called.name)}`, ...printOptions(called.options)] : [];
  return `{${[...operand, ...call, ...attributes].join(' ')}}`;
}

function printOptions(options: Options | undefined): string[] {
  return entriesOf(options).map(([name, value]) => `${checkIdentifier(name)}=${printValue(value)}`);
}

function printValue(node: Literal | VariableRef): string {
  if (node.type === 'variable') return `$${checkName(node.name)}`;
  return isUnquotedLiteral(node.value) ? node.value : `|${escape(node.value, /[\\|]/g)}|`;
}

function escape(text: string, special: RegExp): string {
  if (text.includes('\0')) unwritable(`The U+0000 in ${show(text)}`);
  return text.replace(special, '\\$&');
}

function isUnquotedLiteral(text: string): boolean {
  NAME_CHARS.lastIndex = 0;
  return NAME_CHARS.test(text) && NAME_CHARS.lastIndex === text.length;
}

/** Whether MF2 allows `text` as the name of a variable, or as either half of an identifier. */
export const isValidName = (text: string): boolean =>
  isUnquotedLiteral(text) && !/^[\d.-]/.test(text);

function checkName(name: string): string {
  return isValidName(name) ? name : unwritable(`The name ${show(name)}`);
}

function checkIdentifier(identifier: string): string {
  const names = identifier.split(':');
  return names.length <= 2 && names.every(isValidName) ? identifier : checkName(identifier);
}

function unwritable(what: string): never {
  throw new MessageDataModelError('malformed-model', `${what} cannot be written in MF2`);
}
