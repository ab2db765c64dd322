import type { FunctionRef, Markup, VariableRef } from '@mf2kit/model';
import type { CstNode } from '@mf2kit/parser/cst';
import type { Analysis } from '../analysis/analyze.js';
import { outlineOf } from '../analysis/outline.js';
import { expectedOf, functionNamed, keyType, optionType } from '../analysis/signature.js';
import type { Span } from '../diagnostic.js';
import { printType } from '../types/type.js';
import { analyzeText, pathTo, type EditorOptions } from './options.js';
import { createSampler, type Example } from './samples.js';

export interface Hover extends Span {
  /** What the variable, function or option at the offset is, as plain text. */
  summary?: string;
  /** Of the variant at the offset, or else of the one that has only `*` keys. */
  example?: Example;
}

export function hoverAt(source: string, offset: number, options: EditorOptions): Hover | undefined {
  const analysis = analyzeText(source, options);
  if (!analysis) return undefined;
  const path = pathTo(analysis.cst.tree, offset);
  const variant = path.find(({ kind }) => kind === 'variant');
  const index = analysis.table?.rows.findIndex((row) =>
    variant ? row.variant === variant.model : row.keys.every((key) => key === undefined),
  );
  const example = createSampler(analysis, options)?.(index ?? 0);
  for (const [depth, node] of path.entries()) {
    const summary = summarize(analysis, node, path[depth + 1]);
    if (summary) return { start: node.start, end: node.end, summary, example };
  }
  const { start, end } = variant ?? analysis.cst.tree;
  return example && { start, end, example };
}

function summarize(
  { flow, functions, original }: Analysis,
  node: CstNode,
  parent?: CstNode,
): string | undefined {
  if (node.kind === 'variable') {
    const { name } = node.model as VariableRef;
    const types = [
      outlineOf(flow).variables.get(name)?.type,
      original?.variables.get(name)?.type,
      flow.declared.get(name)?.result.type,
    ];
    return `$${name}: ${printType(types.find((type) => type?.length) ?? [])}`;
  }
  const called = (node.kind === 'option' ? parent : node)?.model as
    | FunctionRef
    | Markup
    | undefined;
  const signature =
    called?.type === 'function' ? functionNamed(functions, called.name)?.signature : undefined;
  if (node.kind === 'option') {
    const type = optionType(signature, node.name!);
    return type && `${node.name} must be ${expectedOf(type)}.`;
  }
  if (!signature) return undefined;
  const options = Object.keys(signature.options ?? {});
  const keys = keyType(signature);
  return [
    `:${called!.name} takes ${signature.operand?.name ?? 'no operand'}.`,
    keys ? `A key must be ${expectedOf(keys)}.` : 'It cannot select.',
    ...(options.length > 0 ? [`Options: ${options.join(', ')}.`] : []),
  ].join(' ');
}
