// Runs one library in a process of its own, so that no library's types or garbage slow another.
import { cpuMilliseconds } from './clock.js';
import { libraries } from './libraries.js';
import { catalogLoader, shipCatalog, workloadsOf, type Step } from './workloads.js';

export type Request =
  | { task: 'outputs' | 'time'; workload: string }
  | { task: 'catalog'; text: string }
  | { task: 'list' | 'ship' };

const SLICE_MS = 25;
const library = libraries[process.argv[2]!]!;

/** The text of a string, or of any library's parts or elements. */
function textOf(result: unknown): string {
  if (typeof result === 'string') return result;
  if (Array.isArray(result)) return result.map(textOf).join('');
  const { value, children } = result as { value?: unknown; children?: unknown };
  return textOf(value ?? children ?? '');
}

let next = 0;
let sink = 0;

/** Nanoseconds for one step. Reading a character makes the engine finish joining the string. */
function time(step: Step): number {
  const start = cpuMilliseconds();
  const first = next;
  let elapsed = 0;
  for (let batch = 6; elapsed < SLICE_MS; batch = Math.min(batch * 2, 6000)) {
    for (const end = next + batch; next < end; next++) {
      const result = step(next);
      sink ^= typeof result === 'string' ? result.charCodeAt(0) : 1;
    }
    elapsed = cpuMilliseconds() - start;
  }
  const steps = next - first;
  next %= 600_000_000;
  return (elapsed * 1e6) / steps;
}

async function measureCatalog(text: string): Promise<{ milliseconds: number; megabytes: number }> {
  const load = catalogLoader(library, text);
  gc!();
  const before = process.memoryUsage().heapUsed;
  const start = cpuMilliseconds();
  const format = await load();
  const milliseconds = cpuMilliseconds() - start;
  gc!();
  const megabytes = (process.memoryUsage().heapUsed - before) / 1e6;
  sink ^= format.length + load.length;
  return { milliseconds, megabytes };
}

let workloads: Map<string, Step> | undefined;

async function answer(request: Request): Promise<unknown> {
  if (request.task === 'catalog') return measureCatalog(request.text);
  if (request.task === 'ship') return shipCatalog(library);
  workloads ??= await workloadsOf(library);
  if (!('workload' in request)) return [...workloads.keys()];
  const step = workloads.get(request.workload)!;
  return request.task === 'time'
    ? time(step)
    : Array.from({ length: 600 }, (_, index) => textOf(step(index)));
}

process.on('message', async (request: Request) =>
  process.send!({ answer: await answer(request), sink }),
);
