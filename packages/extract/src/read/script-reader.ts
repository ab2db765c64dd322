import type * as Ast from '@babel/types';
import {
  bind,
  declareVariables,
  nameOf,
  rangeOf,
  readImport,
  readNamedExport,
} from './bindings.js';
import { readCall, readElement } from './calls.js';
import { Scope } from './scope.js';
import {
  anyMemberOf,
  FORWARDED,
  newMember,
  newVariable,
  nextSerial,
  NOTHING,
  UNKNOWN,
  type Argument,
  type Call,
  type Concat,
  type FunctionTerm,
  type Import,
  type Member,
  type Module,
  type Property,
  type Range,
  type Reference,
  type Term,
  type Text,
  type Variable,
} from './terms.js';

/** The fields of a node that hold no code which runs. */
const NOT_CODE = /^(?:loc|extra|label|meta|directives|implements|returnType)$|^(?:superT|t)ype/;

/** A copy has no spare capacity, which adds up over a large app. */
const compact = <Item>(items: Item[]): Item[] => (items.length ? items.slice() : items);

const KEEP_COMMENT = /^[\s*]*mf2-keep(?=\s|$)([^]*)/;

/** Turns Babel's tree into terms, and lists in a module what may name a message. */
export class ScriptReader {
  scope = new Scope();
  /** True in a Vue or Svelte file. */
  isComponent = false;
  #returns: Term[] = [];
  readonly #assignments: { name: string; scope: Scope; value: Term }[] = [];
  readonly #references: { term: Reference; scope: Scope }[] = [];

  /** @param wrappers The names of the project's own wrappers. */
  constructor(
    readonly module: Module,
    readonly wrappers: { has(name: string): boolean },
  ) {}

  readFile({ program, comments }: Ast.File): void {
    for (const statement of program.body) this.read(statement);
    for (const comment of comments ?? []) this.comment(comment.value, comment as Range);
  }

  /** Makes the assignments and looks up the references, now that every name is declared. */
  finish(): Module {
    for (const { name, scope, value } of this.#assignments) {
      const variable = scope.find(name);
      if (variable) variable.sources.push(value);
      else this.scope.declare(name, value);
    }
    for (const { term, scope } of this.#references) term.variable = scope.find(term.name);
    const { module } = this;
    module.imports = compact(module.imports);
    module.calls = compact(module.calls);
    module.members = compact(module.members);
    module.strings = compact(module.strings);
    return module;
  }

  /** Reads a statement or an expression, and gives its value. */
  read(node: Ast.Node): Term {
    switch (node.type) {
      case 'Identifier':
        return node.name === 'undefined' ? NOTHING : this.reference(node.name);
      case 'StringLiteral':
        return this.text(node.value, rangeOf(node));
      case 'NullLiteral':
      case 'BooleanLiteral':
      case 'JSXText':
        return NOTHING;
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const object = this.read(node.object);
        return this.member(
          object,
          this.keyOf(node.property, node.computed),
          rangeOf(node.property),
        );
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return readCall(this, node);
      case 'JSXElement':
        return readElement(this, node);
      case 'TemplateLiteral':
        return this.#template(node);
      case 'TaggedTemplateExpression':
        return this.call(this.read(node.tag), [this.argument(node.quasi)], rangeOf(node));
      case 'BinaryExpression':
        return this.#binary(node);
      case 'ConditionalExpression':
        this.read(node.test);
        return this.choice([node.consequent, node.alternate]);
      case 'LogicalExpression':
        if (node.operator !== '&&') return this.choice([node.left, node.right]);
        this.read(node.left);
        return this.read(node.right);
      case 'SequenceExpression':
        return node.expressions.map((each) => this.read(each)).at(-1)!;
      case 'ObjectExpression':
        return this.object(
          node.properties.map((each) => this.#objectProperty(each)),
          rangeOf(node),
        );
      case 'ArrayExpression':
        return this.#array(node);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return this.function(node);
      case 'AwaitExpression':
      case 'SpreadElement':
        return this.read(node.argument);
      case 'ExpressionStatement':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
      case 'TypeCastExpression':
        return this.read(node.expression);
      case 'ImportExpression':
        return this.import(node.source);
      case 'AssignmentExpression': {
        const value = this.read(node.right);
        bind(this, node.left, /^(?:\|\||&&|\?\?)?=$/.test(node.operator) ? value : UNKNOWN);
        return value;
      }
      case 'ClassExpression':
      case 'ClassDeclaration':
        return this.#class(node);
      default:
        this.#statement(node);
        return UNKNOWN;
    }
  }

  #statement(node: Ast.Node): void {
    switch (node.type) {
      case 'VariableDeclaration':
        return declareVariables(this, node);
      case 'ReturnStatement':
        if (node.argument) this.#returns.push(this.read(node.argument));
        return;
      case 'YieldExpression':
        if (node.argument) this.module.stored.push(this.argument(node.argument));
        return;
      case 'BlockStatement':
        return this.inScope(() => node.body.forEach((each) => this.read(each)));
      case 'FunctionDeclaration':
        return void this.#declareFunction(node);
      case 'ImportDeclaration':
        return readImport(this, node);
      case 'ExportNamedDeclaration':
        return readNamedExport(this, node);
      case 'ExportAllDeclaration':
        if (node.exportKind !== 'type') this.module.reexports.push(this.import(node.source));
        return;
      case 'ExportDefaultDeclaration': {
        const { declaration: value } = node;
        const isFunction = value.type === 'FunctionDeclaration';
        const term = isFunction ? this.#declareFunction(value) : this.read(value);
        return void this.module.exports.set('default', term);
      }
      case 'ForOfStatement':
      case 'ForInStatement':
        return this.inScope(() => this.#loop(node));
      case 'ForStatement':
      case 'SwitchStatement':
      case 'TSModuleBlock':
        return this.inScope(() => this.#children(node));
      case 'CatchClause':
        return this.inScope(() => {
          if (node.param) bind(this, node.param, UNKNOWN, this.scope);
          this.read(node.body);
        });
      case 'TSEnumDeclaration': {
        const members = node.members.flatMap(({ id, initializer }) =>
          initializer ? this.property(nameOf(id), initializer) : [],
        );
        return bind(this, node.id, this.object(members, rangeOf(node)), this.scope);
      }
      case 'IfStatement':
        this.read(node.test);
        this.read(node.consequent);
        return void (node.alternate && this.read(node.alternate));
      case 'UnaryExpression':
      case 'ThrowStatement':
        return void this.read(node.argument);
      case 'NumericLiteral':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'TSDeclareFunction':
        return;
      default:
        this.#children(node);
    }
  }

  #children(node: Ast.Node): void {
    for (const field in node) {
      const value = (node as unknown as Record<string, Ast.Node | Ast.Node[] | null>)[field];
      if (typeof value !== 'object' || !value || NOT_CODE.test(field)) continue;
      for (const child of Array.isArray(value) ? value : [value]) if (child?.type) this.read(child);
    }
  }

  #loop({ type, left, right, body }: Ast.ForOfStatement | Ast.ForInStatement): void {
    const list = this.read(right);
    const item = type === 'ForOfStatement' ? anyMemberOf(list, rangeOf(right)) : UNKNOWN;
    if (left.type === 'VariableDeclaration') declareVariables(this, left, item);
    else bind(this, left, item);
    this.read(body);
  }

  #class(node: Ast.Class): Term {
    if (node.id) bind(this, node.id, UNKNOWN, this.scope);
    if (node.superClass) this.read(node.superClass);
    for (const { expression } of node.decorators ?? []) this.read(expression);
    for (const member of node.body.body) {
      if (!('key' in member)) this.#children(member);
      else if (member.type !== 'TSDeclareMethod') {
        for (const { expression } of member.decorators ?? []) this.read(expression);
        this.module.stored.push(this.#objectProperty(member));
      }
    }
    return UNKNOWN;
  }

  #objectProperty(
    node: Ast.SpreadElement | Exclude<Extract<Ast.Node, { key: unknown }>, Ast.TSDeclareMethod>,
  ): Property {
    if (node.type === 'SpreadElement') return { ...this.argument(node), isSpread: true };
    const key = this.keyOf(node.key, 'computed' in node && node.computed);
    const name = typeof key === 'string' ? key : undefined;
    if ('value' in node && node.value) return this.property(name, node.value);
    const { start, end } = rangeOf(node.key);
    if (!('body' in node)) return { name, term: NOTHING, start, end };
    const method = this.function(node, name);
    const term = node.kind === 'get' ? this.call(method, [], { start, end }) : method;
    return { name, term, start, end };
  }

  #array({ elements }: Ast.ArrayExpression): Term {
    let hasSpread = false;
    const items = elements.map((node): Argument => {
      if (!node) return { term: NOTHING, start: 0, end: 0 };
      const item = this.argument(node);
      if (node.type !== 'SpreadElement') return item;
      hasSpread = true;
      return { term: anyMemberOf(item.term, item), start: item.start, end: item.end };
    });
    return { kind: 'array', items, hasSpread };
  }

  #template(node: Ast.TemplateLiteral): Term {
    const pieces = node.quasis.map(({ value }) => value.cooked ?? value.raw);
    if (pieces.length === 1) return this.text(pieces[0]!, rangeOf(node));
    const parts: Term[] = [];
    pieces.forEach((text, index) => {
      parts.push({ kind: 'text', text, start: node.start!, end: node.end! });
      const expression = node.expressions[index];
      if (expression) parts.push(this.read(expression));
    });
    return this.concat(compact(parts));
  }

  #binary(node: Ast.BinaryExpression): Term {
    // A long chain of `+` nests to the left, and would overflow the stack.
    const operands: Ast.Node[] = [node.right];
    let { left } = node;
    for (; left.type === 'BinaryExpression' && left.operator === node.operator; left = left.left)
      operands.push(left.right);
    const parts = [left, ...operands.reverse()].map((each) => this.read(each));
    return node.operator === '+' ? this.concat(parts) : UNKNOWN;
  }

  #declareFunction(node: Ast.FunctionDeclaration): Term {
    const term = this.function(node, node.id?.name);
    if (!node.id) return term;
    bind(this, node.id, term, this.scope);
    return this.reference(node.id.name);
  }

  /** @param first The value of its first parameter, if that is known. */
  function(node: Ast.Function, name?: string, first?: Term): FunctionTerm {
    const { scope } = this;
    const outerReturns = this.#returns;
    const parameters: Variable[] = [];
    const returns: Term[] = [];
    this.scope = new Scope(scope, true);
    this.#returns = returns;
    const given = name !== undefined && this.wrappers.has(name) ? FORWARDED : UNKNOWN;
    node.params.forEach((pattern, index) => {
      const source = (index === 0 && first) || given;
      if (pattern.type === 'Identifier')
        return parameters.push(this.scope.declare(pattern.name, source));
      const parameter = newVariable('', source);
      if (pattern.type !== 'RestElement') parameters.push(parameter);
      bind(this, pattern, parameter, this.scope);
    });
    if (node.body.type === 'BlockStatement') for (const each of node.body.body) this.read(each);
    else returns.push(this.read(node.body));
    this.scope = scope;
    this.#returns = outerReturns;
    return {
      kind: 'function',
      parameters: compact(parameters),
      returns: compact(returns),
      module: this.module,
    };
  }

  /** Reads the value of a variable or a property, which may be a wrapper by its name. */
  readNamed(node: Ast.Node, name: string | undefined): Term {
    if (name === undefined || !this.wrappers.has(name)) return this.read(node);
    // Such as `memo((props) => …)` or `useCallback((id) => …, [t])`.
    const inner = node.type === 'CallExpression' ? node.arguments[0] : node;
    const isFunction = inner?.type.endsWith('FunctionExpression');
    return isFunction ? this.function(inner as Ast.Function, name) : this.read(node);
  }

  inScope(read: () => void): void {
    const { scope } = this;
    this.scope = new Scope(scope);
    read();
    this.scope = scope;
  }

  assign(name: string, value: Term): void {
    this.#assignments.push({ name, scope: this.scope, value });
  }

  /** Notes that an object may come to hold more than its literal shows. */
  markChanged(node: Ast.Node): void {
    while (node.type === 'MemberExpression') node = node.object;
    if (node.type === 'Identifier') this.assign(node.name, UNKNOWN);
  }

  comment(text: string, { start, end }: Range): void {
    const list = KEEP_COMMENT.exec(text)?.[1]?.split(/\s--\s/)[0];
    if (list !== undefined)
      this.module.keeps.push({ start, end, ids: list.match(/[^\s,]+/g) ?? [] });
  }

  keyOf(key: Ast.Node, isComputed: boolean | null | undefined): string | Term {
    if (key.type === 'PrivateName') return key.id.name;
    return isComputed ? this.read(key) : (nameOf(key) ?? UNKNOWN);
  }

  argument(node: Ast.Node): Argument {
    return { term: this.read(node), start: node.start!, end: node.end! };
  }

  property(name: string | undefined, node: Ast.Node): Property {
    return { name, term: this.readNamed(node, name), start: node.start!, end: node.end! };
  }

  reference(name: string): Term {
    // A name from further out may still be declared in between, so it must wait.
    const own = this.scope.own(name);
    if (own) return own;
    const term: Reference = { kind: 'reference', name, variable: undefined };
    this.#references.push({ term, scope: this.scope });
    return term;
  }

  text(text: string, { start, end }: Range): Text {
    const term: Text = { kind: 'text', text, start, end };
    this.module.strings.push(term);
    return term;
  }

  concat(parts: Term[]): Concat {
    const term: Concat = { kind: 'concat', serial: nextSerial(), parts };
    this.module.strings.push(term);
    return term;
  }

  choice(options: (Ast.Node | Argument)[]): Term {
    const read = options.map((each) => ('term' in each ? each : this.argument(each)));
    return { kind: 'choice', options: read };
  }

  object(properties: Property[], { start, end }: Range): Term {
    return { kind: 'object', properties, module: this.module, start, end };
  }

  member(object: Term, key: string | Term, range: Range): Member {
    const term = newMember(object, key, range);
    this.module.members.push(term);
    if (typeof key !== 'string') this.module.computedMembers.push(term);
    return term;
  }

  call(callee: Term, args: Argument[], { start, end }: Range, isElement = false): Call {
    const term: Call = {
      kind: 'call',
      serial: nextSerial(),
      callee,
      args,
      module: this.module,
      isElement,
      start,
      end,
    };
    this.module.calls.push(term);
    return term;
  }

  element(component: Term, attributes: Property[], { start, end }: Range): void {
    const term = this.object(compact(attributes), { start, end });
    this.call(component, [{ term, start, end }], { start, end }, true);
  }

  import(source: Ast.Node): Import {
    const specifier: Term =
      source.type === 'StringLiteral'
        ? { kind: 'text', text: source.value, start: source.start!, end: source.end! }
        : this.read(source);
    const term: Import = { kind: 'import', serial: nextSerial(), specifier, module: this.module };
    this.module.imports.push(term);
    return term;
  }
}
