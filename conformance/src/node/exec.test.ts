import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { bin, conformance, inPackage, suiteOf, write } from '../test-support/command.js';

const program = `
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
for await (const line of createInterface({ input: process.stdin })) {
  const { label, src } = JSON.parse(line);
  const answer = JSON.stringify({ label, result: src, errors: [], parts: null });
  if (src === 'hang') { writeFileSync(new URL('pid', import.meta.url), String(process.pid)); for (;;); }
  if (src === 'crash') { console.error('out of cheese'); process.exit(3); }
  if (src === 'signal') process.kill(process.pid, 'SIGKILL');
  if (src === 'flood') for (;;) await new Promise((done) => process.stdout.write('x'.repeat(1e6), done));
  if (src === 'log') console.log('# a log line\\n');
  if (src.startsWith('print ')) console.log(src.slice(6).replace('LABEL', label));
  else console.log(answer);
  if (src === 'leave') process.exit(0);
}`;

async function around(src, ...flags) {
  const tests = ['before', src, 'after'].map((each) => ({ src: each, exp: each }));
  const path = write({ 'program.mjs': program, 'suite.json': suiteOf(...tests) });
  const command = `"${process.execPath}" "${path('program.mjs')}"`;
  return { path, ...(await conformance([path('suite.json'), '--exec', command, ...flags])) };
}

test.for([
  ['crash', 'exited with code 3: out of cheese'],
  ['signal', /SIGKILL|code 137/],
  ['flood', 'printed too much'],
  ['print rubbish', 'printed "rubbish", which is not a JSON object'],
  ['print null', 'not a JSON object'],
  ['print {"label":"0","result":""}', 'has the label "0"'],
  ['print {"label":"LABEL"}', 'neither "result" nor "errors"'],
  ['print {"label":"LABEL","result":5}', 'is 5, not a string'],
])('one case fails and the run goes on: %s', async ([src, reason]) => {
  const { stdout, summary, code } = await around(src);
  expect(stdout).toMatch(reason);
  expect([summary, code]).toEqual(['2 passed, 1 failed', 1]);
});

test('a program that hangs fails that case and is ended', async () => {
  const { stdout, summary, path } = await around('hang', '--timeout=4000');
  expect(stdout).toContain('gave no answer in 4000 ms');
  expect(summary).toBe('2 passed, 1 failed');
  const pid = Number(readFileSync(path('pid'), 'utf8'));
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 5000);
});

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container, nothing may be there to reap it.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test.for(['log', 'leave', 'é \u2028 \ud800 😀\n'])('no case fails: %j', async (src) => {
  expect((await around(src)).summary).toBe('3 passed, 0 failed');
});

test('a command that does not exist makes the call unusable', async () => {
  const { stderr, code } = await conformance([inPackage('suites'), '--exec', 'no-such-program']);
  expect([stderr, code]).toEqual([expect.stringContaining('Cannot run "no-such-program"'), 2]);
});

test('our own executor passes every suite through the pipe', async () => {
  const command = `"${process.execPath}" "${bin}" --executor`;
  const { summary } = await conformance([inPackage('suites'), '--exec', command]);
  expect(summary).toMatch(/^\d{3,} passed, 0 failed$/);
});
