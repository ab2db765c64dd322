import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundledFolders, manifestOf, publishedFolders, root } from '../packaging/workspace.js';
import { blocksOf, installedBy } from './examples.js';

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

// The reader of the page on frameworks has one already. test/guide installs only what such an app has.
const manual = readdirSync(join(root, 'docs'), { recursive: true }).filter(
  (name) => name.endsWith('.md') && name !== join('guide', 'frameworks.md'),
);

// The examples run where every package is at hand, but a reader has installed only the page's own.
test.for([
  ...manual.map((name) => [`docs/${name}`, 'mf2kit']),
  ...publishedFolders.map((folder) => [`${folder}/README.md`, manifestOf(folder).name]),
])('%s says to install each package that it imports', ([path, own]) => {
  const page = readFileSync(join(root, path), 'utf8');
  const installed = [own, ...installedBy(page)];
  const imported = blocksOf(page).flatMap(
    ({ code }) =>
      code.match(/(?<=^import [^'\n]*')(?!node:|virtual:)(@[\w-]+\/)?\w[\w-]*(?=[/'])/gm) ?? [],
  );
  expect(imported.filter((each) => !installed.includes(each))).toEqual([]);
});
