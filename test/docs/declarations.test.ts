import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestOf, root } from '../packaging/workspace.js';

/** The outside packages that `tsc` must find for the declarations of a built module. */
function outsideImportsOf(entry) {
  const outside = new Set();
  const modules = new Set([entry]);
  for (const path of modules) {
    const text = readFileSync(path.replace(/\.js$/, '.d.ts'), 'utf8');
    for (const [, specifier] of text.matchAll(/(?:\bfrom |\bimport\()['"]([^'"]+)/g)) {
      if (/^(\.|@mf2kit\/)/.test(specifier)) modules.add(createRequire(path).resolve(specifier));
      else outside.add(specifier);
    }
  }
  return [...outside];
}

// Without skipLibCheck, a user's build fails for each package that these import and it lacks.
test.for(Object.values(manifestOf('.').exports).filter((path) => path.endsWith('.js')))(
  'the types of %s need no other package, but for React',
  (path) => {
    expect(outsideImportsOf(join(root, path))).toEqual(path.includes('react') ? ['react'] : []);
  },
);
