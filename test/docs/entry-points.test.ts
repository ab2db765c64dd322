import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundledFolders, manifestOf, root } from '../packaging/workspace.js';
import { blocksOf } from './examples.js';

const pageOf = (name) => readFileSync(join(root, 'docs', name), 'utf8');

test.for(['.', ...bundledFolders])(
  'each entry point of %s is said to be public or not',
  (folder) => {
    const { name, exports } = manifestOf(folder);
    const section = pageOf('api.md').split('## Entry points')[1];
    const unlisted = Object.keys(exports)
      .filter((path) => !/^\.\/(internal|package\.json)$/.test(path))
      .map((path) => (folder === '.' && path !== '.' ? '' : name) + path.slice(1))
      .filter((specifier) => !section.includes(`\`${specifier}\``));
    expect(unlisted).toEqual([]);
  },
);

// The examples run where every package is at hand, but a reader has installed only mf2kit.
test.for(readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md')))(
  '%s says to install each package that it imports',
  (name) => {
    const page = pageOf(name);
    const installed = page.match(/(?<=npm install )[^`\n]+/g)?.flatMap((line) => line.split(' '));
    const imported = blocksOf(page).flatMap(
      ({ code }) =>
        code.match(/(?<=^import [^'\n]*')(?!node:|virtual:)(@[\w-]+\/)?\w[\w-]*(?=[/'])/gm) ?? [],
    );
    expect(imported.filter((each) => each !== 'mf2kit' && !installed?.includes(each))).toEqual([]);
  },
);
