import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundledFolders, manifestOf, publishedFolders, root } from './workspace.js';

const outside = ({ dependencies = {} }) =>
  Object.entries(dependencies).filter(([name]) => !name.startsWith('@mf2kit/'));

test('the root bundles every package', () => {
  expect(manifestOf('.').bundleDependencies.toSorted()).toEqual(
    bundledFolders.map((folder) => manifestOf(folder).name).toSorted(),
  );
});

// npm packs a dependency that sits in a workspace's own node_modules where no import finds it.
test("the root depends on each package's outside dependencies, which keeps them hoisted", () => {
  const needed = bundledFolders.flatMap((folder) => outside(manifestOf(folder)));
  expect(Object.fromEntries(outside(manifestOf('.')))).toEqual(Object.fromEntries(needed));
});

test.for(['model', 'parser', 'runtime'])('%s has no outside dependency', (name) => {
  expect(outside(manifestOf(`packages/${name}`))).toEqual([]);
});

test.for(publishedFolders)(
  '%s is an ES module with no side effects, a README and a licence',
  (folder) => {
    expect(manifestOf(folder)).toMatchObject({
      type: 'module',
      sideEffects: false,
      license: 'MIT',
    });
    expect(readdirSync(join(root, folder))).toEqual(
      expect.arrayContaining(['README.md', 'LICENSE']),
    );
  },
);
