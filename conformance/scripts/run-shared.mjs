// For CI: every combination of our packages, on the shared suites and our own, in three time zones.
// Usage: node conformance/scripts/run-shared.mjs [the shared folder, by default ../shared]
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatReport } from '../dist/index.js';
import { notesOf } from '../dist/reports/wording.js';
import { OUR_ADAPTERS, sharedSuites, UNICODE_CASES } from './shared.mjs';

const ZONES = ['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'];
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const folder = resolve(process.argv[2] ?? here('../../../shared'));
if (!existsSync(folder)) {
  console.error(`There is no folder ${folder} with the shared suites.`);
  process.exit(2);
}
const { unicode, cases } = sharedSuites(folder);

const adapters = (...names) => names.map((name) => `--adapter=${name}`);
const calls = [
  [unicode, ...cases, here('../suites'), ...adapters(...OUR_ADAPTERS)],
  [unicode, ...cases, ...adapters('messageformat-parser')],
  // That runtime never ends on one of the cases.
  [unicode, ...cases, ...adapters('messageformat-runtime'), '--timeout=4000'],
];

function run(zone, args) {
  const flags = ['--format=json', `--known-failures=${here('../known-failures.json')}`];
  const { stdout, status } = spawnSync(
    process.execPath,
    [here('../bin/mf2-conformance.js'), ...args, ...flags],
    { env: { ...process.env, TZ: zone }, stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: 2 ** 28 },
  );
  if (status !== 0 && (status !== 1 || !stdout.length)) process.exit(2);
  return JSON.parse(stdout).runs;
}

let passed = 0;
let failed = 0;
for (const zone of ZONES) {
  for (const result of calls.flatMap((args) => run(zone, args))) {
    const unicodePassed = result.suites
      .filter(({ file }) => file.startsWith(unicode))
      .reduce((sum, suite) => sum + suite.passed, 0);
    // A skip is a failure here, and so is a Unicode suite of another size.
    const faults = result.failed + result.skipped || Number(unicodePassed !== UNICODE_CASES);
    if (faults) process.stdout.write(formatReport([result]));
    const known = result.known ? `, known failures ${result.known}` : '';
    const notes = notesOf(result) && ` (${notesOf(result)})`;
    console.log(
      `${faults ? 'FAIL' : 'ok  '} ${zone} ${result.adapter}: ` +
        `Unicode ${unicodePassed}/${UNICODE_CASES}, others ${result.passed - unicodePassed}${known}${notes}`,
    );
    passed += result.passed;
    failed += faults;
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
