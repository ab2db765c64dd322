import type { Markup } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import { mergeTypes } from '../types/merge.js';
import { UNKNOWN, type Type } from '../types/type.js';
import type { Table } from './columns.js';
import type { Flow, Step } from './flow.js';
import { CATEGORIES, recipeOf, type Recipe } from './plural-cases.js';

export interface OutlineVariable {
  type: Type;
  isDeclared: boolean;
  /** Some pattern shows it, or a value that was made from it. */
  isShown: boolean;
  /** How the message selects on its plural category, if it does. */
  plural?: Recipe;
}

/** What a translation is compared with. It keeps nothing of the message's tree alive. */
export interface Outline {
  variables: ReadonlyMap<string, OutlineVariable>;
  markup: ReadonlySet<string>;
}

export const EMPTY_OUTLINE: Outline = { variables: new Map(), markup: new Set() };

export function outlineOf(flow: Flow, table?: Table): Outline {
  const markup = markupOf(flow);
  if (flow.inputs.size + markup.length === 0) return EMPTY_OUTLINE;
  const shown = shownInputs(flow);
  const variables = new Map<string, OutlineVariable>();
  for (const [name, { declared }] of flow.inputs) {
    variables.set(name, {
      type: declared ?? UNKNOWN,
      isDeclared: !!declared,
      isShown: shown.has(name),
    });
  }
  for (const { value, wanted } of flow.demands) {
    const variable = value.passesInput && variables.get(value.input!);
    if (variable && !variable.isDeclared) variable.type = mergeTypes(variable.type, wanted);
  }
  for (const { value, keys, cases } of table?.columns ?? []) {
    if (cases && keys.some((key) => key !== 'other' && CATEGORIES.includes(key))) {
      variables.get(value.input!)!.plural = recipeOf(value);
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
