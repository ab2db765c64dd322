import { intlFunctions } from '@mf2kit/functions-intl';
import { createTableReader } from '@mf2kit/project/internal';
import { expect, test } from 'vitest';
import { rewordings } from '../test-support/rewordings.js';
import { sharedGrid } from './fast-grid.js';
import { Grid, Selection } from './grid.js';
import { describeForm } from './notes.js';
import { sentenceKey } from './table.js';

const contentOf = (grid, table) =>
  JSON.stringify([
    grid.columns.map(({ selector, keys, hasCategories }) => [selector.value, keys, hasCategories]),
    grid.placesOf(table),
    grid.forms.map((form) => [
      [form.keys, form.need, form.merged, describeForm(grid, form)],
      [grid.sourceOf(form), grid.rowOf(table, form).sentence].map(sentenceKey),
    ]),
  ]);

test('the fast path gives what the plain path does', () => {
  const selection = new Selection(intlFunctions, 'en');
  const read = createTableReader();
  const layouts = new Set();
  let shared = 0;
  rewordings(700).forEach(({ source, translation }, at) => {
    // A table that was rebuilt from a returned file has no shape.
    const table = { ...read(translation), ...(at % 5 === 0 && { shape: undefined }) };
    const given = [read(source), [table], at % 3 ? 'ru' : 'ja', selection, at % 7 === 0];
    const fast = sharedGrid(...given);
    expect(contentOf(fast, table), `${source}\n${translation}`).toBe(
      contentOf(new Grid(...given), table),
    );
    if (fast.columns.length > 0 && layouts.has(fast.layout)) shared++;
    layouts.add(fast.layout);
  });
  expect(shared).toBeGreaterThan(30);
});
