import type { Expression, Markup, Variant } from '@mf2kit/model';
import { parseCst, type CstNode } from '@mf2kit/parser/cst';
import type { Signature } from '@mf2kit/runtime';
import type { Analysis } from '../analysis/analyze.js';
import { markupOf, outlineOf } from '../analysis/outline.js';
import { CATEGORIES, callChainOf } from '../analysis/plural-cases.js';
import {
  expectedOf,
  functionNamed,
  keyType,
  optionType,
  UNICODE_OPTIONS,
} from '../analysis/signature.js';
import type { Span } from '../diagnostic.js';
import { inputsOf } from '../inputs.js';
import { scalarsOf } from '../rules/unknown-type.js';
import { printType } from '../types/type.js';
import { analyzeText, pathTo, withinLimit, type EditorOptions } from './options.js';
import type { TokenKind } from './tokens.js';

export interface Completion {
  /** The text to insert, with its sigil. */
  label: string;
  kind: TokenKind;
  detail?: string;
}

/** Any of the items replaces the span. The editor filters them by what the span holds. */
export interface Completions extends Span {
  items: Completion[];
}

/** A rare letter that is inserted at the cursor, so that the parser shows what belongs there. */
const PROBE = 'ꙮ';

/** The endings to try after the cursor, to make an unfinished message parse. */
const REPAIRS = ['', '}', '=x', '=x}', ' {{}}', ' * {{}}'];

/** What can be written at an offset. The message may be half typed. */
export function completionsAt(
  source: string,
  offset: number,
  options: EditorOptions,
): Completions | undefined {
  const [before, after] = [source.slice(0, offset), source.slice(offset)];
  const rest = /^[\p{L}\p{N}_]*/u.exec(after)![0];
  for (const repair of REPAIRS) {
    const text = before + PROBE + rest + repair + after.slice(rest.length);
    const cst = withinLimit(() => parseCst(text));
    const [leaf, parent] = cst ? pathTo(cst.tree, offset) : [];
    if (!leaf || leaf.kind === 'text') return undefined;
    if (!parent || !isParsed(pathTo(cst!.tree, offset))) continue;
    const message = analyzeText(text, options)!;
    const path = pathTo(message.cst.tree, offset);
    const items = itemsAt(message, path, options).filter(({ label }) => !label.includes(PROBE));
    const hasSigil = leaf.kind === 'identifier' && parent.kind !== 'option';
    const end = Math.min(leaf.end - PROBE.length, source.length);
    return items.length > 0 ? { start: leaf.start - Number(hasSigil), end, items } : undefined;
  }
  const keyword = /(?<=^|[\s}])\.[a-z]*$/.exec(before.slice(-10))?.[0];
  if (!keyword) return undefined;
  const items = ['.input', '.local', '.match'].map((label): Completion => ({
    label,
    kind: 'keyword',
  }));
  return { start: offset - keyword.length, end: offset + rest.length, items };
}

/** Whether the probe was parsed as part of a placeholder, a variant or a selector. */
function isParsed([leaf, ...above]: CstNode[]): boolean {
  if (leaf!.kind === 'junk' || leaf!.kind === 'punctuation') return false;
  const owner = above.find(
    ({ kind }) => kind !== 'option' && kind !== 'function' && kind !== 'attribute',
  )!;
  return owner.kind !== 'junk';
}

function itemsAt(message: Analysis, path: CstNode[], options: EditorOptions): Completion[] {
  const [leaf, parent, owner] = path as [CstNode, CstNode, CstNode | undefined];
  if (parent.kind === 'variant') {
    return keysFor(message, (parent.model as Variant).keys.indexOf(leaf.model as never), options);
  }
  if (leaf.kind === 'variable' || parent.kind === 'expression') {
    return parent.kind === 'declaration' ? [] : variablesFor(message, leaf.start);
  }
  if (parent.kind === 'function') return functionsFor(message);
  if (parent.kind === 'markup') return markupFor(message, parent.model as Markup);
  if (parent.kind === 'attribute') {
    if (leaf.kind === 'identifier')
      return [{ label: '@type', kind: 'attribute', detail: 'the type of the operand' }];
    return parent.name === 'type'
      ? scalarsOf(message.functions).map((label) => ({ label, kind: 'literal' }))
      : [];
  }
  const called = owner?.model as NonNullable<Expression['function']> | Markup;
  const signature =
    called.type === 'function'
      ? functionNamed(message.functions, called.name)?.signature
      : undefined;
  if (leaf.kind === 'identifier') return optionsFor(signature, called);
  const type = optionType(signature, parent.name!);
  const values = (type?.values ?? []).map((value): Completion => ({
    label: asLiteral(value),
    kind: 'literal',
  }));
  return type?.literal ? values : [...values, ...variablesFor(message, leaf.start)];
}

const asLiteral = (value: string): string =>
  /^[\p{L}\p{N}_.+-]+$/u.test(value) ? value : `|${value.replace(/[\\|]/g, '\\$&')}|`;

function variablesFor({ flow, original, spans }: Analysis, offset: number): Completion[] {
  const types = new Map(
    [...outlineOf(flow).variables, ...(original?.variables ?? [])].map(([name, { type }]) => [
      name,
      type,
    ]),
  );
  for (const [name, { declaration, result }] of flow.declared) {
    if (spans.of(declaration!).end <= offset) types.set(name, result.type);
  }
  return Array.from(types, ([name, type]) => ({
    label: `$${name}`,
    kind: 'variable',
    detail: type.length > 0 ? printType(type) : undefined,
  }));
}

const functionsFor = ({ functions }: Analysis): Completion[] =>
  Object.keys(functions).map((name) => ({
    label: `:${name}`,
    kind: 'function',
    detail: functionNamed(functions, name)?.signature?.operand?.name,
  }));

function markupFor({ flow, original }: Analysis, { kind }: Markup): Completion[] {
  const names = new Set([...(original?.markup ?? []), ...markupOf(flow).map(({ name }) => name)]);
  return Array.from(names, (name) => ({
    label: `${kind === 'close' ? '/' : '#'}${name}`,
    kind: 'markup',
  }));
}

function optionsFor(
  signature: Signature | undefined,
  { type, options = {} }: { type: string; options?: object },
): Completion[] {
  return Object.keys({ ...signature?.options, ...UNICODE_OPTIONS })
    .filter((name) => !Object.hasOwn(options, name) && !(name === 'u:dir' && type === 'markup'))
    .map((label) => ({ label, kind: 'option', detail: expectedOf(optionType(signature, label)!) }));
}

function keysFor(
  message: Analysis,
  index: number,
  { original, functions }: EditorOptions,
): Completion[] {
  const selector = message.flow.selectors[index];
  if (!selector) return [];
  const callChain = callChainOf(selector);
  const cases = callChain ? message.casesOf(callChain, []) : [];
  const items = CATEGORIES.flatMap((label): Completion[] => {
    const numbers = cases
      .filter(({ category }) => category === label)
      .flatMap(({ inputs }) => inputs);
    return numbers.length > 0
      ? [{ label, kind: 'key', detail: numbers.slice(0, 4).join(', ') }]
      : [];
  });
  if (cases.length === 0) {
    const given =
      original === undefined
        ? []
        : (withinLimit(() => inputsOf(original, { functions }).variables) ?? []);
    const values =
      keyType(selector.madeBy?.signature)?.values ??
      given.find(({ name }) => name === selector.input)?.values;
    for (const value of values ?? []) items.push({ label: asLiteral(value), kind: 'key' });
  }
  return [...items, { label: '*', kind: 'key', detail: 'any other value' }];
}
