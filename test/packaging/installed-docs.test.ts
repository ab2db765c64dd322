import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { linksOf } from '../docs/examples.js';
import { manifestOf, publishedFolders, root } from './workspace.js';

test.for(publishedFolders)('the pages that %s ships link only to files that it ships', (folder) => {
  const shipped = ['README.md', 'LICENSE', ...manifestOf(folder).files];
  const docs = shipped.includes('docs') ? readdirSync(join(root, 'docs'), { recursive: true }) : [];
  const pages = ['README.md', ...docs.map((name) => `docs/${name}`)].filter((page) =>
    page.endsWith('.md'),
  );
  const dead = pages.flatMap((page) =>
    linksOf(readFileSync(join(root, folder, page), 'utf8'))
      .filter(
        ({ path }) =>
          path && !shipped.includes(posix.join(posix.dirname(page), path).split('/')[0]),
      )
      .map(({ path }) => `${page}: ${path}`),
  );
  expect(dead).toEqual([]);
});
