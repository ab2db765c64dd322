import type {
  CatchallKey,
  Expression,
  FunctionRef,
  Literal,
  Markup,
  Message,
  PatternMessage,
  SelectMessage,
  VariableRef,
} from './types.js';

const typeOf = (node: unknown): unknown => (node as { type?: unknown } | undefined)?.type;

export const isCatchallKey = (node: unknown): node is CatchallKey => typeOf(node) === '*';
export const isExpression = (node: unknown): node is Expression => typeOf(node) === 'expression';
export const isFunctionRef = (node: unknown): node is FunctionRef => typeOf(node) === 'function';
export const isLiteral = (node: unknown): node is Literal => typeOf(node) === 'literal';
export const isMarkup = (node: unknown): node is Markup => typeOf(node) === 'markup';
export const isVariableRef = (node: unknown): node is VariableRef => typeOf(node) === 'variable';
export const isSelectMessage = (node: unknown): node is SelectMessage => typeOf(node) === 'select';
export const isPatternMessage = (node: unknown): node is PatternMessage =>
  typeOf(node) === 'message';
export const isMessage = (node: unknown): node is Message =>
  isPatternMessage(node) || isSelectMessage(node);
