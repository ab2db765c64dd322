// What a translator is told beside a text: when a form is used, and what a placeholder looks like.
import { MessageFormat, type Functions } from '@mf2kit/runtime';
import type { Form, Grid } from './grid.js';
import { toName, type Names } from './names.js';
import { isCategory } from './selectors.js';
import { type Placeholder, type Sentence, type Value } from './table.js';
import { toMessage } from './to-message.js';

const MAX_CACHED = 5000;

const OPERANDS = [
  1234.5,
  { value: 1234.5, currency: 'USD', unit: 'meter' },
  'PT1H30M',
  ['A', 'B', 'C'],
];
const MOMENT = '2025-03-14T15:09:26Z';

/** Such as "count is 2, 3, 4, 22... (few), and gender is female". */
export const describeForm = (grid: Grid, form: Form): string =>
  (form.description ??= conditionsOf(grid, form));

function conditionsOf({ columns }: Grid, { keys, samples }: Form): string {
  const conditions = new Map<string, string>();
  columns.forEach(({ selector, hasCategories }, at) => {
    const { value, type, subject } = selector;
    const name = toName(value.input ?? value.declaration?.name ?? 'the choice');
    const numbers = samples[at];
    if (type === 'text') conditions.set(subject, `${name} is ${keys[at] ?? 'anything else'}`);
    if (!numbers) return;
    const list = `${name} is ${numbers.join(', ')}${numbers.length > 3 ? '...' : ''}`;
    const isNamed = isCategory(keys[at]) || (hasCategories && numbers.length > 1);
    const category = isNamed
      ? ` (${type === 'ordinal' ? 'ordinal ' : ''}${keys[at] ?? 'other'})`
      : '';
    conditions.set(subject, (conditions.get(subject) ?? list) + category);
  });
  return [...conditions.values()].join(', and ');
}

/** Gives lines such as "{price} looks like 1234,50 €", for the placeholders that are not obvious. */
export function createLegend(
  functions: Functions,
): (sentences: Sentence[], names: () => Names, locale: string) => string[] {
  const cache = new Map<string, string | undefined>();

  function lookOf(placeholder: Placeholder, locale: string): string | undefined {
    const value = placeholder.value!;
    const rows = [{ keys: [], sentence: [placeholder] }];
    const options = { functions, bidiIsolation: 'none', timeZone: 'UTC' } as const;
    const format = new MessageFormat(
      locale,
      toMessage({ selectors: [], rows, declared: [] }),
      options,
    );
    const isDate = /^(date|time)/.test(value.call?.name ?? '');
    const isPercent = value.call?.name === 'percent';
    for (const operand of isDate ? [MOMENT] : isPercent ? [0.25] : OPERANDS) {
      let isFine = true;
      const text = format.format({ [value.input ?? '']: operand }, () => (isFine = false));
      if (isFine) return text;
    }
    return undefined;
  }

  return (sentences, names, locale) => {
    let lines: Set<string> | undefined;
    for (const sentence of sentences)
      for (const placeholder of sentence) {
        if (typeof placeholder === 'string' || !needsSample(placeholder.value)) continue;
        const id = `${locale} ${sampleKeyOf(placeholder)}`;
        if (cache.size === MAX_CACHED) cache.clear();
        if (!cache.has(id)) cache.set(id, lookOf(placeholder, locale));
        if (cache.get(id))
          (lines ??= new Set()).add(`{${names().nameOf(placeholder)}} looks like ${cache.get(id)}`);
      }
    return lines ? [...lines] : [];
  };
}

/** A sample does not depend on the name of its variable, unless an option is a variable too. */
function sampleKeyOf({ key, value }: Placeholder): string {
  const head = `$${value!.input}`;
  return key.startsWith(head) && !key.includes('$', 1) ? `$${key.slice(head.length)}` : key;
}

const OBVIOUS = new Set(['string', 'number', 'integer', 'offset']);

function needsSample(value: Value | undefined): boolean {
  if (!value) return false;
  const { input, literal, operand, call } = value;
  // A function without an operand may give another text each time.
  if (input === undefined) return literal !== undefined || needsSample(operand);
  return !!call && (!OBVIOUS.has(call.name) || needsSample(operand));
}
