import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CASES } from './cases.js';
import { chartOf } from './chart.js';
import { median } from './clock.js';
import { libraries } from './libraries.js';
import { hasRealLocale } from './real-locale.js';
import { tableOf } from './table.js';
import type { Request } from './worker.js';

/** Each library's figure for one row; a library that cannot do the row has none. */
export type Figures = Record<string, number>;

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    libraries: { type: 'string', default: '' },
    rounds: { type: 'string', default: '11' },
    chart: { type: 'string' },
  },
});
const names = Object.keys(libraries).filter(
  (name) => name === 'packed' || new RegExp(flags.libraries).test(name),
);
// A whole catalogue is loaded through `t`, never as functions.
const catalogNames = ['packed t', ...names.filter((name) => !name.startsWith('packed'))];
const isWanted = (row: string): boolean => new RegExp(flags.only).test(row);

function start(name: string): {
  name: string;
  ask<Answer>(request: Request): Promise<Answer>;
  stop(): void;
} {
  const child = fork(new URL('worker.js', import.meta.url), [name], {
    // Pretenuring turns on by chance, and then makes one library's allocations several times dearer.
    execArgv: ['--expose-gc', '--no-allocation-site-pretenuring'],
    env: { ...process.env, TZ: 'UTC', NODE_ENV: 'production' },
  });
  child.on('exit', (code) => code && process.exit(code));
  return {
    name,
    async ask(request) {
      child.send(request);
      return (await once(child, 'message'))[0].answer;
    },
    stop: () => child.disconnect(),
  };
}

async function measureCalls(): Promise<Map<string, Figures>> {
  const workers = names.map(start);
  const abilities = await Promise.all(
    workers.map((worker) => worker.ask<string[]>({ task: 'list' })),
  );
  const rows = [...new Set(abilities.flat())].toSorted((a, b) =>
    b.slice(0, 4).localeCompare(a.slice(0, 4)),
  );
  const able = (workload: string) =>
    workers.filter((_, index) => abilities[index]!.includes(workload));

  // This also shows each library every case before any is timed, as an app would.
  for (const workload of rows.filter((row) => row !== 'parse')) {
    const outputs = await Promise.all(
      able(workload).map((worker) => worker.ask<string[]>({ task: 'outputs', workload })),
    );
    outputs.forEach((texts, index) => {
      const at = texts.findIndex((text, line) => text !== outputs[0]![line]);
      if (at >= 0)
        throw new Error(
          `${workload}: ${able(workload)[index]!.name} gives "${texts[at]}" and ${able(workload)[0]!.name} "${outputs[0]![at]}".`,
        );
    });
  }

  // The libraries take turns, so that a slow moment of the machine falls on all alike.
  const samples = new Map(
    rows
      .filter(isWanted)
      .map((row) => [row, new Map(able(row).map(({ name }) => [name, [] as number[]]))]),
  );
  const WARM_UP_ROUNDS = 3;
  for (let round = -WARM_UP_ROUNDS; round < Number(flags.rounds); round++) {
    for (const [workload, times] of samples) {
      for (const worker of able(workload)) {
        const time = await worker.ask<number>({ task: 'time', workload });
        if (round >= 0) times.get(worker.name)!.push(time);
      }
    }
  }
  for (const worker of workers) worker.stop();
  return new Map(
    [...samples].map(([row, times]) => [
      row,
      Object.fromEntries([...times].map(([name, list]) => [name, median(list)])),
    ]),
  );
}

/** Asks a new process, which has warmed up neither `Intl` nor the library. */
async function askOnce<Answer>(name: string, request: Request): Promise<Answer> {
  const worker = start(name);
  return worker.ask<Answer>(request).finally(worker.stop);
}

async function measureCatalog(): Promise<Map<string, Figures>> {
  type Run = { milliseconds: number; megabytes: number };
  const shipped: { name: string; text: string; runs: Run[] }[] = [];
  for (const name of catalogNames)
    shipped.push({ name, text: await askOnce(name, { task: 'ship' }), runs: [] });
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const { name, text, runs } of shipped)
      runs.push(await askOnce(name, { task: 'catalog', text }));
  }
  const figures = (field: keyof Run): Figures =>
    Object.fromEntries(
      shipped.map(({ name, runs }) => [name, median(runs.map((run) => run[field]))]),
    );
  return new Map([
    ['start-up, ms', figures('milliseconds')],
    ['heap, MB', figures('megabytes')],
  ]);
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]!.model}. In brackets: times the figure in the first column.\n`,
);
if (['parse', ...CASES.flatMap((name) => [`warm ${name}`, `cold ${name}`])].some(isWanted)) {
  const calls = await measureCalls();
  console.log(tableOf('ns per call', names, calls));
  if (flags.chart) writeFileSync(flags.chart, chartOf(calls));
}
if (isWanted('catalogue'))
  console.log(tableOf('5,000 messages', catalogNames, await measureCatalog()));

/** Each of these prints a table of its own. */
const PROGRAMS = [...(hasRealLocale ? ['loading'] : []), 'memory', 'react-intl'];
for (const name of PROGRAMS.filter(isWanted)) {
  const child = fork(new URL(`${name}.js`, import.meta.url), { execArgv: ['--expose-gc'] });
  process.exitCode ||= (await once(child, 'exit'))[0];
}
