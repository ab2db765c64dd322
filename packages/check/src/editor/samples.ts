import type { Message, SelectMessage } from '@mf2kit/model';
import { MessageFormat } from '@mf2kit/runtime';
import type { Analysis } from '../analysis/analyze.js';
import type { Span } from '../diagnostic.js';
import { candidatesFor, sampleSourcesOf } from './candidates.js';
import { analyzeText, type EditorOptions } from './options.js';

type Values = Record<string, unknown>;

export interface Example {
  /** Plain JSON: a date is an ISO 8601 string. */
  values: Values;
  /** The message formatted with them, without bidi isolates. */
  text: string;
}

/** A variant, or the whole of a message that has none. */
export interface Sample extends Span {
  keys: string[];
  /** Left out if no value was found that reaches the variant. */
  example?: Example;
}

const MAX_TRIES = 400;

/** For each variant, values that reach it in the locale, and the result. An invalid message has none. */
export function samplesOf(source: string, options: EditorOptions): Sample[] {
  const analysis = analyzeText(source, options);
  const exampleOf = analysis && createSampler(analysis, options);
  if (!exampleOf) return [];
  if (!analysis.table) return [{ keys: [], start: 0, end: source.length, example: exampleOf(0) }];
  return analysis.table.rows.map(({ variant }, index) => ({
    keys: variant.keys.map((key) => (key.type === '*' ? '*' : key.value)),
    ...analysis.spans.of(variant),
    example: exampleOf(index),
  }));
}

/** Gives the example of a variant, by its index. The runtime confirms that the values reach it. */
export function createSampler(
  analysis: Analysis,
  { timeZone = 'UTC' }: EditorOptions,
): ((index: number) => Example | undefined) | undefined {
  const { cst, table, locale, functions } = analysis;
  if (cst.errors.length > 0) return undefined;
  const prepare = (message: Message): ((values: Values) => string) => {
    const format = new MessageFormat(locale, message, {
      functions,
      timeZone,
      bidiIsolation: 'none',
    });
    return (values) => format.format(values, () => {});
  };
  const format = prepare(cst.message);
  const sampleSources = sampleSourcesOf(analysis);
  const valuesWith = (chosen: Map<string, unknown>): Values =>
    Object.fromEntries(
      Array.from(sampleSources, ([name, { samples, wrap }]) => [
        name,
        wrap(chosen.get(name) ?? samples[0]),
      ]),
    );
  const exampleWith = (values: Values): Example => ({ values, text: format(values) });
  if (!table) return () => exampleWith(valuesWith(new Map()));

  const { variants } = cst.message as SelectMessage;
  const numbered = variants.map(({ keys }, index) => ({ keys, value: [`${index}`] }));
  const choose = prepare({ ...(cst.message as SelectMessage), variants: numbered });
  return (index) => {
    const lists = new Map<string, unknown[]>();
    table.columns.forEach((column, at) => {
      const { input } = column.value;
      if (input === undefined) return;
      const candidates = candidatesFor(
        column,
        table.rows[index]!.keys[at],
        sampleSources.get(input)!,
      );
      const allowed = new Set(candidates);
      const shared = lists.get(input)?.filter((each) => allowed.has(each));
      lists.set(input, shared?.length ? shared : [...(lists.get(input) ?? []), ...candidates]);
    });
    for (const chosen of combinations([...lists])) {
      const values = valuesWith(chosen);
      if (choose(values) === `${index}`) return exampleWith(values);
    }
    return undefined;
  };
}

/** Yields the first candidate of every list, then varies one list at a time. */
function* combinations(lists: [string, unknown[]][]): Generator<Map<string, unknown>> {
  if (lists.some(([, list]) => list.length === 0)) return;
  const likeliest = new Map(lists.map(([name, list]) => [name, list[0]]));
  yield likeliest;
  let tries = 0;
  for (let rank = 1; lists.some(([, list]) => rank < list.length); rank++) {
    for (const [name, list] of lists) {
      if (++tries > MAX_TRIES) return;
      if (rank < list.length) yield new Map(likeliest).set(name, list[rank]);
    }
  }
}
