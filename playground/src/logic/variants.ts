import type { TreeNode } from '@mf2kit/catalog/markup';
import type { Sample, Span } from '@mf2kit/check/editor';
import type { Message, SelectMessage } from '@mf2kit/model';
import type { MessageFormat } from '@mf2kit/runtime';
import { readValue, writeValue, type Field } from './fields.js';
import { outputOf } from './output.js';

export const MAX_ROWS = 200;

export interface VariantRow extends Span {
  keys: string[];
  /** The texts to put in the fields to reach the variant, and what it then shows. */
  sample?: { texts: Map<string, string>; tree: TreeNode[] };
}

export interface VariantTable {
  selectors: string[];
  /** The first `MAX_ROWS` of them. */
  rows: VariantRow[];
  total: number;
  /** The index of the variant that the present values choose. */
  chosen: number;
}

interface Setting {
  prepare(message: Message): MessageFormat;
  fields: readonly Field[];
  values: Record<string, unknown>;
}

const ignore = (): void => {};

/** Each variant, with the user's own values wherever they do not decide between variants. */
export function tableOf(
  model: SelectMessage,
  samples: readonly Sample[],
  { prepare, fields, values }: Setting,
): VariantTable {
  const message = prepare(model);
  const variants = model.variants.map(({ keys }, index) => ({ keys, value: [`${index}`] }));
  const numbered = prepare({ ...model, variants });
  const choose = (given: object): number => Number(numbered.format(given, ignore));
  const examples = samples.flatMap(({ example }) => (example ? [example.values] : []));
  const deciding = fields.filter(
    ({ name }) => new Set(examples.map((example) => JSON.stringify(example[name]))).size > 1,
  );

  function sampleFor(example: Record<string, unknown>, index: number): VariantRow['sample'] {
    for (const replaced of [deciding, fields]) {
      const written = replaced.map(({ name, kind }) => ({
        name,
        kind,
        text: writeValue(kind, example[name]),
      }));
      const read = written.map(({ name, kind, text }) => [name, readValue(kind, text)]);
      const given = { ...values, ...Object.fromEntries(read) };
      if (choose(given) !== index) continue;
      const texts = new Map(written.map(({ name, text }) => [name, text]));
      return { texts, tree: outputOf(message, given, ignore).tree };
    }
    return undefined;
  }

  return {
    selectors: model.selectors.map(({ name }) => name),
    rows: samples.slice(0, MAX_ROWS).map(({ keys, start, end, example }, index) => ({
      keys,
      start,
      end,
      sample: example && sampleFor(example.values, index),
    })),
    total: samples.length,
    chosen: choose(values),
  };
}
