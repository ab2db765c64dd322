// Calls and JSX elements.
import type * as Ast from '@babel/types';
import { nameOf, rangeOf } from './bindings.js';
import type { ScriptReader } from './script-reader.js';
import { anyMemberOf, NOTHING, UNKNOWN, type Argument, type Property, type Term } from './terms.js';

type CallNode = Ast.CallExpression | Ast.OptionalCallExpression | Ast.NewExpression;

/** The methods that hand their callback an item, or for `then` the value, and what each returns. */
const CALLBACK_METHODS = new Map([
  ['map', 'results'],
  ['filter', 'list'],
  ['find', 'item'],
  ['forEach', 'unknown'],
  ['flatMap', 'unknown'],
  ['then', 'result'],
]);

const CHANGING_METHODS = new Set(['push', 'unshift', 'splice', 'fill']);

const INDIRECT_CALLS = new Set(['bind', 'call', 'apply']);

/** What React and Vue have in place of an element. */
const MAKES_ELEMENT = new Set<unknown>(['createElement', 'h']);

export function readCall(reader: ScriptReader, node: CallNode): Term {
  const { callee: calleeNode, arguments: argumentNodes } = node;
  const first = argumentNodes[0];
  if (first && calleeNode.type === 'Identifier' && calleeNode.name === 'require')
    return reader.import(first);

  const callee = reader.read(calleeNode);
  if (first && callee.kind === 'member' && typeof callee.key === 'string') {
    const { key, object } = callee;
    if (CHANGING_METHODS.has(key)) reader.markChanged(calleeNode);
    if (INDIRECT_CALLS.has(key))
      reader.module.stored.push({ term: object, start: callee.start, end: callee.end });
    if (key === 'assign') reader.markChanged(first);
    if (CALLBACK_METHODS.has(key) && /Function|Identifier|Member/.test(first.type))
      return readCallbackMethod(reader, node, object, key);
  }
  const args = argumentNodes.map((each) => {
    const argument = reader.argument(each);
    if (each.type !== 'SpreadElement') return argument;
    reader.module.stored.push(argument);
    return { ...argument, term: UNKNOWN };
  });
  const name = callee.kind === 'member' ? callee.key : 'name' in callee && callee.name;
  if (args.length < 2 || !MAKES_ELEMENT.has(name) || !isComponentName(first!))
    return reader.call(callee, args, rangeOf(node));
  const [component, props, ...children] = args as [Argument, Argument, ...Argument[]];
  // Vue takes slots after the props, and any of them may be markup.
  const slots = children.slice(0, 1).map((each) => ({ ...each, name: '$slots' }));
  const own = props.term.kind === 'object' ? props.term.properties : [{ ...props, isSpread: true }];
  reader.element(component.term, [...own, ...slots], component);
  return UNKNOWN;
}

const isComponentName = (node: Ast.Node): boolean =>
  /^[A-Z]/.test(nameOf(node.type === 'MemberExpression' ? node.property : node) ?? '');

function readCallbackMethod(
  reader: ScriptReader,
  node: CallNode,
  receiver: Term,
  method: string,
): Term {
  const callback = node.arguments[0]!;
  const { start, end } = rangeOf(callback);
  const item = method === 'then' ? receiver : anyMemberOf(receiver, { start, end });
  const isInline = callback.type.endsWith('FunctionExpression');
  const callee = isInline
    ? reader.function(callback as Ast.Function, undefined, item)
    : reader.read(callback);
  const result = reader.call(callee, isInline ? [] : [{ term: item, start, end }], { start, end });
  for (const other of node.arguments.slice(1)) reader.module.stored.push(reader.argument(other));
  switch (CALLBACK_METHODS.get(method)) {
    case 'results':
      return { kind: 'array', items: [{ term: result, start, end }], hasSpread: true };
    case 'result':
      return result;
    case 'list':
      return receiver;
    case 'item':
      return item;
    default:
      return UNKNOWN;
  }
}

/** A class or an HTML attribute such as `id="title"` must not keep the message of that name. */
export const isNeverId = (attribute: string, tag: string): boolean =>
  /^class(?:Name)?$/.test(attribute) ||
  (/^[a-z][a-z\d]*$/.test(tag) && !attribute.startsWith('data-'));

export function readElement(reader: ScriptReader, node: Ast.JSXElement): Term {
  const { name, attributes } = node.openingElement;
  const tag = nameOf(name) ?? '';
  const properties: Property[] = [];
  for (const attribute of attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      properties.push({ ...reader.argument(attribute.argument), isSpread: true });
      continue;
    }
    const key = nameOf(attribute.name) ?? '';
    const { value } = attribute;
    if (!value || (value.type === 'StringLiteral' && isNeverId(key, tag))) continue;
    const inner = value.type === 'JSXExpressionContainer' ? value.expression : value;
    properties.push(reader.property(key, inner));
  }
  const children: Argument[] = [];
  for (const child of node.children) {
    if (child.type === 'JSXExpressionContainer') children.push(reader.argument(child.expression));
    else if (child.type !== 'JSXText') reader.read(child);
  }
  if (name.type === 'JSXNamespacedName') return NOTHING;
  if (name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name)) return NOTHING;
  if (children.length === 1) {
    const { term, start, end } = children[0]!;
    properties.push({ name: 'children', term, start, end });
  }
  reader.element(componentOf(reader, name), properties, rangeOf(name));
  return NOTHING;
}

function componentOf(
  reader: ScriptReader,
  name: Ast.JSXIdentifier | Ast.JSXMemberExpression,
): Term {
  return name.type === 'JSXIdentifier'
    ? reader.reference(name.name)
    : reader.member(componentOf(reader, name.object), name.property.name, rangeOf(name.property));
}
