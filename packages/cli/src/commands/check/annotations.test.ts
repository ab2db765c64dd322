import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../../test-support/mf2.js';

const faulty = { 'apps/web/l/en.json': '{"a": "{$n :nope}"}' };
const sarifOf = async (cwd, path = 'l', env = {}) =>
  JSON.parse((await mf2(['check', path, '--format', 'sarif'], { cwd, env })).stdout);
const placesOf = ({ runs }) =>
  runs[0].results.map(({ locations }) => locations[0].physicalLocation);

test.for([
  ['a sub-folder', { '.git/HEAD': '' }, 'apps/web', 'l'],
  ['a folder beside the catalogue', { '.git/HEAD': '', 'tools/x': '' }, 'tools', '../apps/web/l'],
  ['a linked worktree', { '.git': 'gitdir: elsewhere' }, 'apps', 'web/l'],
  ['a checkout without git', {}, 'apps/web', 'l'],
])("paths start at the repository's root, from %s", async ([, files, folder, path]) => {
  const root = folderWith({ ...faulty, ...files });
  const options = {
    cwd: join(root, folder),
    env: Object.keys(files).length ? {} : { GITHUB_WORKSPACE: root },
  };
  const [place] = placesOf(await sarifOf(options.cwd, path, options.env));
  expect(place.artifactLocation.uri).toBe('apps/web/l/en.json');
  const { stdout } = await mf2(['check', path, '--format', 'github'], options);
  expect(stdout).toMatch(/^::error file=apps\/web\/l\/en\.json,line=1,/);
});

test('a file behind a link is named by the path that git knows', async () => {
  const root = folderWith({ ...faulty, '.git/HEAD': '' });
  symlinkSync(join(root, 'apps/web/l'), join(root, 'linked'));
  const [place] = placesOf(await sarifOf(root, 'linked'));
  expect(place.artifactLocation.uri).toBe('apps/web/l/en.json');
});

test('a region has its end, also on another line', async () => {
  const files = {
    'l/en.yaml': 'a: "{$n}"\nb: x {$n :nope}\n',
    'l/de.yaml': 'a: |-\r\n  one\r\n  two\r\nb: x {$n}\r\n',
  };
  expect(placesOf(await sarifOf(folderWith(files))).map(({ region }) => region)).toEqual([
    { startLine: 2, startColumn: 10, endLine: 2, endColumn: 15 },
    { startLine: 2, startColumn: 3, endLine: 3, endColumn: 6 },
  ]);
});

test('a fingerprint is unique, and stays when its message moves', async () => {
  async function fingerprintsOf(en) {
    const files = { 'l/en.json': en, 'l/de.json': '{"z": "Z"}', 'l/fr.json': '{"z": "Z"}' };
    const { runs } = await sarifOf(folderWith(files));
    return runs[0].results.map(
      ({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash,
    );
  }
  const before = await fingerprintsOf('{"a": "{1 :x} {2 :x}", "z": "Z"}');
  expect(new Set(before).size).toBe(4);
  expect(await fingerprintsOf('{\n"z": "Z",\n"a": "{1 :x} {2 :x}"}')).toEqual(before);
});

test('each rule has the texts that code scanning requires', async () => {
  const { $schema, runs } = await sarifOf(join(folderWith(faulty), 'apps/web'));
  expect($schema).toMatch(/sarif-schema-2\.1\.0\.json$/);
  const text = expect.stringMatching(/^[^]{10,1024}$/);
  for (const rule of runs[0].tool.driver.rules) {
    expect(rule).toMatchObject({
      shortDescription: { text },
      fullDescription: { text },
      help: { text },
    });
  }
});
