import { expect, test } from 'vitest';
import { entriesOf, isPublic, manifestOf, publishedFolders } from '../scripts/workspace.mjs';

// Each of these values ties two packages to each other's exact version, so growth is a decision.
const BUDGETS = {
  '@mf2kit/check/internal': 5,
  '@mf2kit/extract/internal': 1,
  '@mf2kit/model/internal': 14,
  '@mf2kit/project/formats': 4,
  '@mf2kit/project/internal': 39,
  '@mf2kit/runtime/internal': 16,
};

test('there is no other private entry', () => {
  const entries = publishedFolders.flatMap((folder) => entriesOf(manifestOf(folder)));
  const names = entries.map(({ specifier }) => specifier).filter((name) => !isPublic(name));
  expect(names.sort()).toEqual(Object.keys(BUDGETS));
});

test.for(Object.entries(BUDGETS))('%s exports at most %i values', async ([entry, budget]) => {
  expect(Object.keys(await import(entry)).length).toBeLessThanOrEqual(budget);
});
