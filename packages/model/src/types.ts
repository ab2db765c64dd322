/** A message, as the JSON form of the MessageFormat 2 data model. */
export type Message = PatternMessage | SelectMessage;

export interface PatternMessage {
  type: 'message';
  declarations: Declaration[];
  pattern: Pattern;
}

export interface SelectMessage {
  type: 'select';
  declarations: Declaration[];
  selectors: VariableRef[];
  variants: Variant[];
}

export type Declaration = InputDeclaration | LocalDeclaration;

export interface InputDeclaration {
  type: 'input';
  name: string;
  value: Expression & { arg: VariableRef };
}

export interface LocalDeclaration {
  type: 'local';
  name: string;
  value: Expression;
}

export interface Variant {
  keys: (Literal | CatchallKey)[];
  value: Pattern;
}

export interface CatchallKey {
  type: '*';
  value?: string;
}

export type Pattern = (string | Expression | Markup)[];

/** Has an `arg`, a `function`, or both. */
export interface Expression {
  type: 'expression';
  arg?: Literal | VariableRef;
  function?: FunctionRef;
  attributes?: Attributes;
}

export interface Literal {
  type: 'literal';
  value: string;
}

export interface VariableRef {
  type: 'variable';
  name: string;
}

export interface FunctionRef {
  type: 'function';
  name: string;
  options?: Options;
}

export interface Markup {
  type: 'markup';
  kind: 'open' | 'standalone' | 'close';
  name: string;
  options?: Options;
  attributes?: Attributes;
}

export type Options = Record<string, Literal | VariableRef>;

export type Attributes = Record<string, Literal | true>;

export type MessageNode =
  | Message
  | Declaration
  | Variant
  | CatchallKey
  | Expression
  | Literal
  | VariableRef
  | FunctionRef
  | Markup;
