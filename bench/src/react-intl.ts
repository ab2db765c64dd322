// The drop-in beside react-intl: what an app ships, and how long a plural takes.
// It fails if the drop-in is over its budget. With `--size`, it leaves out the timing.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { convertMF1 } from 'mf2kit/migrate';
import { writeMessages } from 'mf2kit/react-intl/build';
import { bundle, gzipped, here } from './bundle.js';
import { tableOf } from './table.js';

// React reads this as it loads, so it is imported later.
Object.assign(process.env, { NODE_ENV: 'production' });

type Library = typeof import('mf2kit/react-intl');

const BUDGET = 8000;
const ROUNDS = 11;
const PLURAL = 'You have {count, plural, =0 {no files} one {# file} other {# files}}.';
const NAMES = ['mf2kit', 'react-intl'];
const USED = '{ IntlProvider, FormattedMessage, useIntl, defineMessages }';

const cwd = join(here, 'react-intl-app');
rmSync(cwd, { recursive: true, force: true });
mkdirSync(join(cwd, 'locale'), { recursive: true });
writeFileSync(join(cwd, 'locale/en.json'), JSON.stringify({ files: convertMF1(PLURAL).text }));
const settings = { cwd, catalog: 'locale', importFrom: 'mf2kit' } as const;
await writeMessages({ ...settings, out: 'plain' });
await writeMessages({ ...settings, out: 'mf1', mf1: true });

const sizeOf = async (from: string): Promise<number> =>
  gzipped((await bundle(`export ${USED} from '${from}';`, cwd)).code);
const [plain, withParser, theirs] = (await Promise.all(
  ['./plain/react-intl.mjs', './mf1/react-intl.mjs', 'react-intl'].map(sizeOf),
)) as [number, number, number];
const rows = new Map([
  ['Code, bytes gzipped', { mf2kit: plain, 'react-intl': theirs }],
  ['With `mf1: true`', { mf2kit: withParser, 'react-intl': theirs }],
]);

/** The CPU time of one call, in nanoseconds. */
function time(run: () => unknown, calls: number): number {
  const before = process.cpuUsage();
  let done = 0;
  for (; done < 20_000; done += calls) run();
  const { user, system } = process.cpuUsage(before);
  return ((user + system) * 1000) / done;
}

async function measureSpeed(): Promise<void> {
  const { createElement } = await import('react');
  const { renderToStaticMarkup } = await import('react-dom/server');
  const counts = Array.from({ length: 1000 }, (_, index) => (index * 7) % 1500);

  function workloadsOf(library: Library, messages: Record<string, string>): (() => string)[] {
    const intl = library.createIntl({ locale: 'en', messages });
    const message = (count: number) =>
      createElement(library.FormattedMessage, { key: count, id: 'files', values: { count } });
    return [
      () => counts.map((count) => intl.formatMessage({ id: 'files' }, { count })).join(''),
      () =>
        renderToStaticMarkup(
          createElement(library.RawIntlProvider, { value: intl }, counts.map(message)),
        ),
    ];
  }

  const ours = workloadsOf(
    await import(pathToFileURL(join(cwd, 'plain/react-intl.mjs')).href),
    JSON.parse(readFileSync(join(cwd, 'plain/en.json'), 'utf8')),
  );
  const real = workloadsOf((await import('react-intl')) as unknown as Library, { files: PLURAL });
  ['A plural by `formatMessage`, ns', 'A plural by `<FormattedMessage>`, ns'].forEach((row, at) => {
    const pair = [ours[at]!, real[at]!];
    if (pair[0]!() !== pair[1]!()) throw new Error(`${row}: the two libraries print other texts.`);
    // They take turns, so that a slow moment of the machine falls on both alike.
    const rounds = Array.from({ length: ROUNDS }, () =>
      pair.map((run) => time(run, counts.length)),
    );
    const median = (side: number): number =>
      rounds.map((round) => round[side]!).toSorted((a, b) => a - b)[ROUNDS >> 1]!;
    rows.set(row, { mf2kit: median(0), 'react-intl': median(1) });
  });
}

if (!process.argv.includes('--size')) await measureSpeed();
console.log(tableOf('The drop-in', NAMES, rows));
if (plain > BUDGET) {
  console.error(`The drop-in for react-intl is ${plain - BUDGET} bytes over its budget.`);
  process.exitCode = 1;
}
