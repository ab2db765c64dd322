// Declarations, destructuring, assignments, imports and exports: what gives a name its value.
import type * as Ast from '@babel/types';
import type { ScriptReader } from './script-reader.js';
import type { Scope } from './scope.js';
import { anyMemberOf, NOTHING, UNKNOWN, type Range, type Term } from './terms.js';

export const rangeOf = (node: Ast.Node): Range => node as Range;

export const nameOf = (node: Ast.Node): string | undefined =>
  node.type === 'Identifier' || node.type === 'JSXIdentifier'
    ? node.name
    : node.type === 'StringLiteral' || node.type === 'NumericLiteral'
      ? String(node.value)
      : undefined;

/**
 * Gives each name of a pattern its part of a value.
 * @param target The scope that declares the names. Without it, they are assigned to.
 */
export function bind(reader: ScriptReader, pattern: Ast.Node, value: Term, target?: Scope): void {
  switch (pattern.type) {
    case 'Identifier':
      if (target) target.declare(pattern.name, value);
      else reader.assign(pattern.name, value);
      return;
    case 'AssignmentPattern':
      bind(reader, pattern.left, reader.choice([at(pattern, value), pattern.right]), target);
      return;
    case 'ObjectPattern':
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') bind(reader, property.argument, value, target);
        else {
          const key = reader.keyOf(property.key, property.computed);
          bind(reader, property.value, reader.member(value, key, rangeOf(property.key)), target);
        }
      }
      return;
    case 'ArrayPattern':
      pattern.elements.forEach((item, index) => {
        if (!item) return;
        const part = item.type === 'RestElement' ? restOf(value, item) : undefined;
        bind(reader, item, part ?? reader.member(value, String(index), rangeOf(item)), target);
      });
      return;
    case 'RestElement':
      return bind(reader, pattern.argument, value, target);
    case 'TSParameterProperty':
      return bind(reader, pattern.parameter, value, target);
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return bind(reader, pattern.expression, value, target);
    case 'MemberExpression': {
      const key = reader.keyOf(pattern.property, pattern.computed);
      reader.read(pattern.object);
      reader.markChanged(pattern.object);
      const name = typeof key === 'string' ? key : undefined;
      reader.module.stored.push({ ...at(pattern, value), name });
    }
  }
}

const at = (node: Ast.Node, term: Term) => ({ term, start: node.start!, end: node.end! });

const restOf = (list: Term, node: Ast.Node): Term => ({
  kind: 'array',
  items: [at(node, anyMemberOf(list, rangeOf(node)))],
  hasSpread: true,
});

/** @param given The value of a loop's variable. */
export function declareVariables(
  reader: ScriptReader,
  { kind, declarations }: Ast.VariableDeclaration,
  given?: Term,
): void {
  const target = kind === 'var' ? reader.scope.functionScope : reader.scope;
  for (const { id, init } of declarations) {
    const value = given ?? (init ? reader.readNamed(init, nameOf(id)) : undefined);
    if (value) bind(reader, id, value, target);
    else if (id.type === 'Identifier') target.declare(id.name, NOTHING);
    // A component's props and two-way bindings assign to it from outside the script.
    if (kind !== 'const' && reader.isComponent && id.type === 'Identifier')
      bind(reader, id, UNKNOWN, target);
  }
}

export function readImport(reader: ScriptReader, node: Ast.ImportDeclaration): void {
  const specifiers = node.specifiers.filter(
    (each) => each.type !== 'ImportSpecifier' || each.importKind !== 'type',
  );
  if (node.importKind === 'type' || (node.specifiers.length > 0 && !specifiers.length)) return;
  const module = reader.import(node.source);
  for (const specifier of specifiers) {
    const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
    const value =
      specifier.type === 'ImportNamespaceSpecifier'
        ? module
        : reader.member(
            module,
            imported ? nameOf(imported)! : 'default',
            rangeOf(imported ?? specifier),
          );
    bind(reader, specifier.local, value, reader.scope);
  }
}

export function readNamedExport(reader: ScriptReader, node: Ast.ExportNamedDeclaration): void {
  if (node.exportKind === 'type') return;
  const { exports } = reader.module;
  if (node.declaration) {
    reader.read(node.declaration);
    for (const name of declaredNames(node.declaration)) exports.set(name, reader.reference(name));
  }
  const module = node.source && reader.import(node.source);
  for (const specifier of node.specifiers) {
    const exported = nameOf(specifier.exported)!;
    const local = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local)! : 'default';
    if (specifier.type === 'ExportSpecifier' && specifier.exportKind === 'type') continue;
    if (!module) exports.set(exported, reader.reference(local));
    else if (specifier.type === 'ExportNamespaceSpecifier') exports.set(exported, module);
    else exports.set(exported, reader.member(module, local, rangeOf(specifier)));
  }
}

function declaredNames(node: Ast.Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => declaredNames(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return declaredNames(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap(declaredNames);
    case 'ArrayPattern':
      return node.elements.flatMap(declaredNames);
    case 'ObjectProperty':
      return declaredNames(node.value);
    case 'AssignmentPattern':
      return declaredNames(node.left);
    case 'RestElement':
      return declaredNames(node.argument);
    default:
      return [];
  }
}
