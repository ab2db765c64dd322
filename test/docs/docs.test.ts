import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { anchorsOf, blocksOf, commandsOf, linksOf, withAssertions } from './examples.js';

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

  // A block with a title is a file, which the blocks after it find in their folder.
  let files = [];
  for (const block of blocksOf(markdown)) {
    if (block.file) files.push(block);
    if (block.file || block.isSkipped || !/^([jt]sx?|console)$/.test(block.language)) continue;
    const newFiles = files;
    files = [];

    test(`the example on line ${block.line} runs as shown`, () => {
      project ??= createProject();
      for (const { file, code } of newFiles) {
        fs.mkdirSync(dirname(join(project, file)), { recursive: true });
        fs.writeFileSync(join(project, file), code);
      }
      const PATH = join(project, 'node_modules', '.bin') + delimiter + process.env.PATH;
      const env = { PATH, HOME: project, TZ: 'UTC', LANG: 'en_US.UTF-8', NO_COLOR: '1' };
      const options = { cwd: project, env, encoding: 'utf8' };

      if (block.language === 'console') {
        for (const [index, { command, expected, pattern }] of commandsOf(block.code).entries()) {
          const script = `{ ${command.replace(/\bnpx /g, '')}\n} 2>&1`;
          const { stdout, status } = spawnSync(script, { ...options, shell: true });
          const output = stdout.trimEnd();
          if (!pattern.test(output)) expect(output, command).toBe(expected);
          expect(status, `the exit code of ${command}`).toBe(block.exitCodes[index] ?? 0);
        }
      } else {
        const { code } = transformSync(withAssertions(block.code), {
          loader: block.language,
          jsx: 'automatic',
        });
        fs.writeFileSync(join(project, 'example.js'), code);
        const { status, stderr } = spawnSync(process.execPath, ['example.js'], options);
        expect(status, stderr).toBe(0);
      }
    });
  }
});
