import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { entriesOf, manifestOf, packageOf, root } from '../packaging/workspace.js';

const FRAMEWORKS = { react: ['react'], next: ['next', 'react'], vue: ['vue'], svelte: ['svelte'] };

/** The outside packages that `tsc` must find for the declarations of a built module. */
function outsideImportsOf(entry) {
  const outside = new Set();
  const modules = new Set([entry]);
  for (const path of modules) {
    const text = readFileSync(path.replace(/\.js$/, '.d.ts'), 'utf8');
    for (const [, specifier] of text.matchAll(/(?:\bfrom |\bimport\()['"]([^'"]+)/g)) {
      if (specifier.startsWith('.')) modules.add(join(dirname(path), specifier));
      else if (specifier.startsWith('@mf2kit/'))
        modules.add(createRequire(path).resolve(specifier));
      else outside.add(specifier);
    }
  }
  return [...outside];
}

// Without skipLibCheck, a user's build fails for each package that these import and it lacks.
test.for(entriesOf(manifestOf('.')))(
  'the types of $specifier need no other package, but for its framework',
  ({ specifier, file }) => {
    const frameworks =
      Object.entries(FRAMEWORKS).find(([name]) => specifier.includes(name))?.[1] ?? [];
    const needed = outsideImportsOf(join(root, file)).map(packageOf);
    expect(needed.filter((name) => !frameworks.includes(name))).toEqual([]);
  },
);
