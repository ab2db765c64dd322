import { errorTags } from '@mf2kit/model';
import { expect, test } from 'vitest';
import { loadFunctions } from '../functions/packages.js';
import { evaluate } from '../logic/evaluate.js';
import { languageOf } from '../logic/locale.js';
import { errorExamples } from './errors.js';
import { everydayExamples } from './everyday.js';
import { stateOf } from './example.js';

async function reportOn(example) {
  const state = stateOf(example);
  return evaluate(state, await loadFunctions(state.functions, languageOf(state.locale).locale));
}

test.for(everydayExamples)(
  '$title has no problem, and a sample for each variant',
  async (example) => {
    const { problems, run } = await reportOn(example);
    expect(problems).toEqual([]);
    expect(run.table?.rows.filter(({ sample }) => !sample) ?? []).toEqual([]);
    expect(run.fields.map(({ name }) => name).sort()).toEqual(Object.keys(example.values).sort());
  },
);

test.for(errorExamples)('the example of $tag has that error first, explained', async (example) => {
  const [{ name, raised = name, title, advice }] = (await reportOn(example)).problems;
  expect(raised).toBe(example.tag);
  expect([title, advice]).toEqual([expect.any(String), expect.any(String)]);
});

test('each tag has an example, unless it takes more than a message to raise it', () => {
  const groups = ['error', 'data-model-error', 'resolution-error', 'catalog-error'];
  const ofCatalogs = ['missing-message', 'invalid-message', 'load-failed', 'bad-catalog-file'];
  const others = ['malformed-model', 'bad-config'];
  const shown = errorExamples.map(({ tag }) => tag);
  expect([...shown, ...groups, ...ofCatalogs, ...others].sort()).toEqual(
    Object.keys(errorTags).sort(),
  );
});
