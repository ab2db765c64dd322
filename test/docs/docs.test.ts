import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { anchorsOf, linksOf } from './examples.js';
import { examplesOf, runExample } from './run-example.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pages = fs
  .readdirSync(root)
  .concat(
    ...['docs', 'docs/guide', 'conformance', 'playground', 'bench'].map(filesIn),
    ...['packages', 'examples', 'editors'].flatMap(filesIn).map(filesIn),
  )
  .filter((path) => path.endsWith('.md') && !path.endsWith('CHANGELOG.md'));

function filesIn(folder) {
  const path = join(root, folder);
  if (!fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs.readdirSync(path).map((name) => `${folder}/${name}`);
}

/** An empty project in which the built packages count as installed. */
function createProject() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'mf2kit-docs-'));
  const modules = join(folder, 'node_modules');
  fs.mkdirSync(modules);
  for (const name of fs.readdirSync(join(root, 'node_modules'))) {
    if (name !== 'mf2kit')
      fs.symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction');
  }
  fs.symlinkSync(root, join(modules, 'mf2kit'), 'junction');
  fs.writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

describe.for(pages)('%s', (page) => {
  const markdown = fs.readFileSync(join(root, page), 'utf8');
  let project;
  afterAll(() => project && fs.rmSync(project, { recursive: true, force: true }));

  test('links lead to files and headings that exist', () => {
    const broken = linksOf(markdown).filter(({ path, anchor }) => {
      const target = join(root, path ? join(dirname(page), path) : page);
      if (!fs.existsSync(target)) return true;
      return anchor !== undefined && !anchorsOf(fs.readFileSync(target, 'utf8')).includes(anchor);
    });
    expect(broken).toEqual([]);
  });

  for (const example of examplesOf(markdown)) {
    test(`the example on line ${example.line} runs as shown`, () => {
      runExample(example, (project ??= createProject()));
    });
  }
});
