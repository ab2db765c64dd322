import type { CatalogReport } from '@mf2kit/check';
import { headlineOf } from '@mf2kit/check/internal';
import { printable } from '@mf2kit/model/internal';

const BATCH = 1000;

/** The items of a long list, a thousand at a time. */
export function* batchesOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let from = 0; from < items.length; from += BATCH) yield items.slice(from, from + BATCH);
}

/** The items of a JSON array, one on each line. */
export function* jsonItems<Item>(
  items: readonly Item[],
  convert: (item: Item) => unknown,
): Generator<string> {
  let separator = '';
  for (const batch of batchesOf(items)) {
    const lines = batch.map((item) => printable(JSON.stringify(convert(item))));
    yield `${separator}\n${lines.join(',\n')}`;
    separator = ',';
  }
}

export function* jsonReport({ diagnostics, coverage }: CatalogReport): Generator<string> {
  yield '{"diagnostics":[';
  yield* jsonItems(diagnostics, (diagnostic) => ({
    ...diagnostic,
    message: headlineOf(diagnostic),
  }));
  yield '\n],"coverage":[';
  yield* jsonItems(coverage, (each) => each);
  yield '\n]}\n';
}
