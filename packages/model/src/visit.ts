import { entriesOf, functionOf } from './read.js';
import type {
  Attributes,
  CatchallKey,
  Declaration,
  Expression,
  FunctionRef,
  Literal,
  Markup,
  Message,
  Options,
  Pattern,
  VariableRef,
  Variant,
} from './types.js';

type Place = 'declaration' | 'placeholder';

/** A visitor may return a function, which is called after the node's children. */
type Leave = (() => void) | void;

export interface Visitors {
  /** Called for each node that has no visitor of its own. */
  node?(node: unknown, ...rest: unknown[]): void;
  declaration?(declaration: Declaration): Leave;
  variant?(variant: Variant): Leave;
  key?(key: Literal | CatchallKey, index: number, keys: (Literal | CatchallKey)[]): void;
  pattern?(pattern: Pattern): Leave;
  expression?(expression: Expression, place: Place): Leave;
  markup?(markup: Markup, place: Place): Leave;
  functionRef?(functionRef: FunctionRef, place: Place, operand?: Literal | VariableRef): Leave;
  options?(options: Options, place: Place): Leave;
  attributes?(attributes: Attributes, place: Place): Leave;
  value?(
    value: Literal | VariableRef,
    place: Place | 'selector',
    position: 'arg' | 'option' | 'attribute',
  ): void;
}

/** Walks a message in source order. */
export function visit(message: Message, visitors: Visitors): void {
  function enter<Kind extends keyof Visitors>(
    kind: Kind,
    args: Parameters<NonNullable<Visitors[Kind]>>,
    visitChildren?: () => void,
  ): void {
    const visitor = (visitors[kind] ?? visitors.node) as ((...all: unknown[]) => Leave) | undefined;
    const leave = visitor?.apply(visitors, args);
    visitChildren?.();
    if (typeof leave === 'function') leave();
  }

  function visitOptions(options: Options | undefined, place: Place): void {
    if (!options) return;
    enter('options', [options, place], () => {
      for (const [, value] of entriesOf(options)) enter('value', [value, place, 'option']);
    });
  }

  function visitAttributes(attributes: Attributes | undefined, place: Place): void {
    if (!attributes) return;
    enter('attributes', [attributes, place], () => {
      for (const [, value] of entriesOf(attributes)) {
        if (value !== true) enter('value', [value, place, 'attribute']);
      }
    });
  }

  function visitExpression(expression: Expression, place: Place): void {
    enter('expression', [expression, place], () => {
      const { arg } = expression;
      const called = functionOf(expression);
      if (arg) enter('value', [arg, place, 'arg']);
      if (called)
        enter('functionRef', [called, place, arg], () => visitOptions(called.options, place));
      visitAttributes(expression.attributes, place);
    });
  }

  function visitMarkup(markup: Markup): void {
    enter('markup', [markup, 'placeholder'], () => {
      visitOptions(markup.options, 'placeholder');
      visitAttributes(markup.attributes, 'placeholder');
    });
  }

  function visitPattern(pattern: Pattern): void {
    enter('pattern', [pattern], () => {
      for (const part of pattern) {
        if (typeof part === 'string') continue;
        if (part.type === 'markup') visitMarkup(part);
        else visitExpression(part, 'placeholder');
      }
    });
  }

  for (const declaration of message.declarations) {
    enter('declaration', [declaration], () => visitExpression(declaration.value, 'declaration'));
  }
  if (message.type === 'message') return visitPattern(message.pattern);
  for (const selector of message.selectors) enter('value', [selector, 'selector', 'arg']);
  for (const variant of message.variants) {
    enter('variant', [variant], () => {
      variant.keys.forEach((key, index, keys) => enter('key', [key, index, keys]));
      visitPattern(variant.value);
    });
  }
}
