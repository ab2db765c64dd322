// Times `mf2 extract` beside `formatjs extract` on one app, each as a process of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { appFiles } from './extract-app.js';
import { markdownTable } from './table.js';

const FILES = 5000;
const ROUNDS = Number(process.argv[2] ?? 5);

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
  const best = new Map<string, { wall: number; cpu: number }>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(CASES)) {
      const { wall, cpu } = run();
      const before = best.get(name) ?? { wall, cpu };
      best.set(name, { wall: Math.min(wall, before.wall), cpu: Math.min(cpu, before.cpu) });
    }
  }
  if (idsIn('locales/en.json') !== idsIn('peer.json')) throw new Error('The two found other ids');

  const peer = best.get('formatjs extract')!;
  const cell = (ms: number, peerMs: number): string =>
    `${(ms / 1000).toFixed(2)} (${(ms / peerMs).toFixed(1)}×)`;
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]!.model}, best of ${ROUNDS}\n`,
  );
  const rows = [...best].map(([name, { wall, cpu }]) => [
    name,
    cell(wall, peer.wall),
    cell(cpu, peer.cpu),
  ]);
  console.log(markdownTable([[`${FILES} files`, 'seconds', 'CPU seconds'], ...rows]));
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
