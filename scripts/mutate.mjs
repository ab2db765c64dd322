// Mutation testing of the model and the runtime: makes one small change at a time, and lists those
// that no test of the two packages notices.
// Usage: node scripts/mutate.mjs [--sample COUNT] [--max-ms CPU_TIME_OF_A_TEST] [PART_OF_A_PATH...]
import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { compile, loadTests } from './mutate/load-tests.mjs';
import { mutantsOf, withLoopCounter, withProbes } from './mutate/mutants.mjs';
import { root } from './workspace.mjs';

const HANG_MS = 30_000;

const { values: flags, positionals: filters } = parseArgs({
  options: { sample: { type: 'string' }, 'max-ms': { type: 'string', default: '100' } },
  allowPositionals: true,
});

const files = ['model', 'runtime']
  .map((name) => join(root, 'packages', name, 'src'))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
  .filter((file) => file.endsWith('.ts'))
  .sort();
const testFiles = files.filter((file) => /(?<!\.e2e)\.test\.ts$/.test(file));
const sources = new Map(
  files
    // The packages of the bindings test what they share.
    .filter((file) => !/\.test(-d)?\.|test-support|bindings/.test(relative(root, file)))
    .filter((file) => !filters.length || filters.some((part) => file.includes(part)))
    .map((file) => [file, readFileSync(file, 'utf8')]),
);

const placeOf = ({ file, line }) => `${relative(root, file)}:${line}`;
const all = [...sources]
  .flatMap(([file, source]) => mutantsOf(file, source))
  .map((mutant, id) => ({ ...mutant, id, reachedBy: new Set() }));
const hashOf = (mutant) =>
  createHash('sha1')
    .update(placeOf(mutant) + mutant.text)
    .digest('hex');
const mutants = all
  .map((mutant) => ({ mutant, hash: hashOf(mutant) }))
  .sort((a, b) => a.hash.localeCompare(b.hash))
  .slice(0, Number(flags.sample ?? all.length))
  .map(({ mutant }) => mutant)
  .sort((a, b) => a.id - b.id);

const cpuTime = () => process.cpuUsage().user / 1000;

/** Runs every test on the unchanged code, and notes which mutants each reaches, and its cost. */
async function surveyTests() {
  const probed = new Map();
  for (const [file, source] of sources) {
    const own = mutants.filter((mutant) => mutant.file === file);
    probed.set(file, compile(withLoopCounter(withProbes(source, own))));
  }
  for (const file of testFiles) {
    const whileLoading = new Set();
    let reached = whileLoading;
    let turns = 0;
    const tests = loadTests(file, probed, { reach: (id) => reached.add(id), turn: () => turns++ });
    for (const [index, { name, run }] of tests.entries()) {
      reached = new Set(whileLoading);
      turns = 0;
      const start = cpuTime();
      await run().catch((cause) => {
        throw new Error(`"${name}" in ${file} fails with no mutant.`, { cause });
      });
      const test = { file, index, cost: cpuTime() - start, maxTurns: turns * 10 + 100_000 };
      // Every survivor would run the slow tests. Leaving them out can only lower the score.
      if (test.cost > Number(flags['max-ms'])) continue;
      for (const id of reached) all[id].reachedBy.add(test);
    }
  }
}

let worker;

/** A mutant can also hang or crash the engine, so the tests run in a process that can be ended. */
function isKilled({ reachedBy, ...mutant }) {
  if (!reachedBy.size) return false;
  worker ??= fork(new URL('mutate/worker.mjs', import.meta.url), { stdio: 'ignore' });
  return new Promise((resolve) => {
    const timer = setTimeout(() => worker.kill('SIGKILL'), HANG_MS);
    function finish(killed) {
      clearTimeout(timer);
      worker.removeAllListeners();
      resolve(killed);
    }
    worker.on('message', finish).on('exit', () => {
      console.log(`${placeOf(mutant)} hung or crashed, which counts as killed`);
      finish(true);
      worker = undefined;
    });
    worker.send({ mutant, tests: [...reachedBy].sort((a, b) => a.cost - b.cost) });
  });
}

await surveyTests();
let killed = 0;
for (const mutant of mutants) {
  if (await isKilled(mutant)) {
    killed++;
    continue;
  }
  const { file, start, end, text, reachedBy } = mutant;
  const change = `${sources.get(file).slice(start, end)} → ${text}`.replace(/\s+/g, ' ');
  console.log(`${placeOf(mutant)} ${reachedBy.size ? 'survived' : 'not reached'}: ${change}`);
}
worker?.kill();
const score = ((killed / mutants.length) * 100).toFixed(1);
console.log(`Killed ${killed} of ${mutants.length} mutants (${score}%), out of ${all.length}.`);
