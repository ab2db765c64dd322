// Runs tests on one mutant after another, and answers whether each was killed.
import { readFileSync } from 'node:fs';
import { compile, loadTests } from './load-tests.mjs';
import { withLoopCounter, withMutant } from './mutants.mjs';

/** Whether a test fails, or a loop does not end. */
async function isKilled({ mutant, tests }) {
  const source = withLoopCounter(withMutant(readFileSync(mutant.file, 'utf8'), mutant));
  const replaced = new Map([[mutant.file, compile(source)]]);
  const testsByFile = new Map();
  let turnsLeft;
  function turn() {
    if (--turnsLeft < 0) throw new Error('The loop does not end.');
  }
  try {
    for (const { file, index, maxTurns } of tests) {
      turnsLeft = maxTurns;
      if (!testsByFile.has(file)) testsByFile.set(file, loadTests(file, replaced, { turn }));
      await testsByFile.get(file)[index].run();
      if (turnsLeft < 0) return true;
    }
    return false;
  } catch {
    return true;
  }
}

process.on('message', async (job) => process.send(await isKilled(job)));
