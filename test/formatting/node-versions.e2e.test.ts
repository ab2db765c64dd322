import { execFile, execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';

const script = fileURLToPath(new URL('support/all-options.mjs', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'mf2kit-nodes-'));
let nodes;

const run = async (node, ...args) =>
  JSON.parse((await promisify(execFile)(node, args, { maxBuffer: 2 ** 28 })).stdout);

async function nodeOf(version) {
  let path = process.execPath;
  if (!process.versions.node.startsWith(`${version}.`)) {
    const cwd = mkdtempSync(join(folder, 'node-'));
    writeFileSync(join(cwd, 'package.json'), '{}');
    // The package's install script is what fetches the binary for this platform.
    execSync(`npm install --ignore-scripts=false --no-audit node@${version}`, {
      cwd,
      stdio: 'pipe',
    });
    path = join(cwd, 'node_modules/node/bin/node');
  }
  return { path, versions: await run(path, '-p', 'JSON.stringify(process.versions)') };
}

beforeAll(async () => {
  nodes = [await nodeOf('20'), await nodeOf('latest')];
  expect(Number.parseInt(nodes[1].versions.node)).toBeGreaterThanOrEqual(24);
});

afterAll(() => rmSync(folder, { recursive: true }));

/** What does not depend on the words and patterns of a version of CLDR: the digits, and the errors. */
const withoutLocaleData = (outcome) =>
  `${outcome
    .match(/\p{Nd}/gu)
    ?.toSorted()
    .join('')} ${outcome.match(/ ![\w-]+/g)}`;

test.for([
  ['en', 'intlFunctions'],
  ['en', 'intlExtras'],
  ['en', 'temporalFunctions'],
  ['en', 'formatjsFunctions'],
  ['fr', 'intlFunctions'],
  ['ar-EG', 'intlFunctions'],
])(
  'in %s, every option and pair of options of %s is the same on Node 20 and the newest',
  async (args) => {
    const [oldest, newest] = await Promise.all(nodes.map(({ path }) => run(path, script, ...args)));
    const comparable =
      nodes[0].versions.cldr === nodes[1].versions.cldr ? String : withoutLocaleData;
    const differences = Object.keys(oldest)
      .filter((call) => `${oldest[call].map(comparable)}` !== `${newest[call].map(comparable)}`)
      .map((call) => ({ call, oldest: oldest[call], newest: newest[call] }));
    expect(differences.slice(0, 10)).toEqual([]);

    // Two results would also be equal if both had failed.
    const outcomes = Object.values(oldest).flat();
    expect(outcomes.length).toBeGreaterThan(5000);
    expect(outcomes.filter((each) => !each.includes(' !')).length).toBeGreaterThan(
      outcomes.length / 2,
    );
    expect(outcomes.filter((each) => each.includes('!function-error'))).toEqual([]);
  },
);
