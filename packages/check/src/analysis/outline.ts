import type { Markup } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import { mergeTypes } from '../types/merge.js';
import { UNKNOWN, type Type } from '../types/type.js';
import type { Table } from './columns.js';
import type { Flow, Step } from './flow.js';
import { CATEGORIES, callChainOf, type CallChain } from './plural-cases.js';

export interface OutlineVariable {
  type: Type;
  isDeclared: boolean;
  /** A placeholder shows the variable, or a value that was made from it. */
  isShown: boolean;
  /** A `.match` selects on it. */
  isSelector: boolean;
  /** The calls that lead to its plural selector, if the message has one. */
  plural?: CallChain;
}

/** A message's variables and markup, which translations are compared with. It holds no syntax tree. */
export interface Outline {
  variables: ReadonlyMap<string, OutlineVariable>;
  markup: ReadonlySet<string>;
}

export const EMPTY_OUTLINE: Outline = { variables: new Map(), markup: new Set() };

export function outlineOf(flow: Flow, table?: Table): Outline {
  const markup = markupOf(flow);
  if (flow.inputs.size + markup.length === 0) return EMPTY_OUTLINE;
  const shown = shownInputs(flow);
  const selected = new Set(flow.selectors.map(({ input }) => input));
  const variables = new Map<string, OutlineVariable>();
  for (const [name, { declared }] of flow.inputs) {
    variables.set(name, {
      type: declared ?? UNKNOWN,
      isDeclared: !!declared,
      isShown: shown.has(name),
      isSelector: selected.has(name),
    });
  }
  for (const { value, wanted } of flow.requirements) {
    const variable = value.passesInput && variables.get(value.input!);
    if (variable && !variable.isDeclared) variable.type = mergeTypes(variable.type, wanted);
  }
  for (const { value, keys, cases } of table?.columns ?? []) {
    if (cases && keys.some((key) => key !== 'other' && CATEGORIES.includes(key))) {
      variables.get(value.input!)!.plural = callChainOf(value);
    }
  }
  const names = markup.length ? new Set(markup.map(({ name }) => nfc(name))) : EMPTY_OUTLINE.markup;
  return { variables, markup: names };
}

export const markupOf = ({ steps }: Flow): Markup[] =>
  steps.map(({ node }) => node).filter((node) => node.type === 'markup');

/** The external variables that reach the reader: in a placeholder, or in an option of markup. */
export function shownInputs({ steps }: Flow): Set<string> {
  const shown = new Set<string>();
  for (const step of steps) {
    if (step.declaration) continue;
    for (const { input } of valuesShownBy(step)) if (input) shown.add(input);
  }
  return shown;
}

const valuesShownBy = ({ node, options, result }: Step): Step['result'][] =>
  node.type === 'markup' ? options.map(({ value }) => value) : [result];
