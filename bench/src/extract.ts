// Times `mf2 extract` beside `formatjs extract` on one app, each as a process of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, quantile } from './clock.js';
import { appFiles } from './extract-app.js';
import { markdownTable } from './table.js';

const FILES = 5000;
const ROUNDS = Number(process.argv[2] ?? 21);

const root = fileURLToPath(new URL('../..', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'mf2-bench-'));
const write = (name: string, text: string): void => {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), text);
};
const idsIn = (name: string): string =>
  Object.keys(JSON.parse(readFileSync(join(cwd, name), 'utf8')) as object)
    .sort()
    .join();

/** Makes a process tell the CPU time of all its threads. */
const TELL_CPU = `process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  require('node:fs').writeSync(3, String((user + system) / 1000));
});`;

function time(script: string, ...args: string[]): { wall: number; cpu: number } {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', './tell-cpu.cjs', join(root, script), ...args],
    { cwd, stdio: ['ignore', 'ignore', 'inherit', 'pipe'] },
  );
  if (status !== 0) throw new Error(`${script} exited with ${status}`);
  return { wall: performance.now() - start, cpu: Number(output[3]) };
}

const CASES = {
  'formatjs extract': () =>
    time(
      'node_modules/@formatjs/cli/bin/formatjs',
      'extract',
      'src/**/*.{ts,tsx}',
      '--out-file',
      'peer.json',
    ),
  'mf2 extract, all ids new'() {
    write('locales/en.json', '{ "app.name": "Shop" }\n');
    return time('bin/mf2.js', 'extract');
  },
  'mf2 extract, no id new': () => time('bin/mf2.js', 'extract'),
  'mf2 extract --prune': () => time('bin/mf2.js', 'extract', '--prune'),
};

try {
  for (const [name, text] of Object.entries(appFiles(FILES))) write(name, text);
  write('tell-cpu.cjs', TELL_CPU);
  write('mf2.config.json', '{ "catalog": "locales", "sources": ["src/**/*.{ts,tsx}"] }');
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(CASES).map((run) => run()));
  if (idsIn('locales/en.json') !== idsIn('peer.json')) throw new Error('The two found other ids');

  // A shared machine changes its speed from second to second, so each round is compared by itself.
  function cell(index: number, kind: 'wall' | 'cpu'): string {
    const seconds = median(rounds.map((round) => round[index]![kind] / 1000));
    const ratios = rounds.map((round) => round[index]![kind] / round[0]![kind]);
    const [low, middle, high] = [0.25, 0.5, 0.75].map((at) => quantile(ratios, at).toFixed(2));
    return `${seconds.toFixed(2)} (${middle}×, ${low} to ${high})`;
  }
  const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0]!.model}`;
  console.log(`${machine}: medians of ${ROUNDS} rounds, with the ratio's quartiles\n`);
  const rows = Object.keys(CASES).map((name, at) => [name, cell(at, 'wall'), cell(at, 'cpu')]);
  console.log(markdownTable([[`${FILES} files`, 'seconds', 'CPU seconds'], ...rows]));
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
