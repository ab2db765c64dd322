import { existsSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../test/chromium.js';
import { OUR_ADAPTERS, sharedSuites, UNICODE_CASES } from '../scripts/shared.mjs';
import { readSuites } from '../src/node.js';
import { inPackage } from '../src/test-support/command.js';

const { unicode, cases } = sharedSuites(inPackage('../../shared'));
const groups = [unicode, [...cases, inPackage('suites')]].map(readSuites);
const sizeOf = (suites) => suites.reduce((sum, suite) => sum + suite.cases.length, 0);

const moduleOf = (adapter) => `@mf2kit/conformance/adapters/${adapter.replace('+', '-')}`;
// The last three are what compiled messages import.
const entries = [
  '@mf2kit/conformance',
  ...OUR_ADAPTERS.map(moduleOf),
  '@mf2kit/runtime/compiled',
  '@mf2kit/functions-intl',
  '@mf2kit/functions-intl/extras',
  '@mf2kit/packed',
];
const imports = {
  ...Object.fromEntries(entries.map((entry, index) => [entry, `/${index}.js`])),
  '@formatjs/': '/node_modules/@formatjs/',
};

let browser;
let files;
beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: entries.map((entry, index) => ({ in: entry, out: String(index) })),
    absWorkingDir: inPackage('..'),
    // Without the root's paths, packages resolve to what was built.
    tsconfigRaw: {},
    // The rest of that entry point reads and watches files.
    alias: { '@mf2kit/compiler': './packages/compiler/dist/compile-message.js' },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '/',
    write: false,
  });
  files = new Map(outputFiles.map(({ path, text }) => [path, text]));
  browser = await launchChromium();
});
afterAll(() => browser?.close());

function serve(route) {
  const { pathname } = new URL(route.request().url());
  if (pathname === '/') {
    const body = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
    return route.fulfill({ contentType: 'text/html', body });
  }
  const file = inPackage(`..${pathname}`);
  const body = files.get(pathname) ?? (existsSync(file) && readFileSync(file));
  return route.fulfill(
    body !== false ? { contentType: 'text/javascript; charset=utf-8', body } : { status: 404 },
  );
}

const zones = ['America/Los_Angeles', 'Pacific/Kiritimati'];

test.for(OUR_ADAPTERS.flatMap((adapter) => zones.map((zone) => [adapter, zone])))(
  '%s passes every suite in Chromium, in %s',
  async ([adapter, timezoneId]) => {
    const page = await browser.newPage({ timezoneId });
    // Every request is answered here, so no server runs.
    await page.route('**', serve);
    await page.goto('http://localhost/');
    // As text, since vitest rewrites the imports of a function.
    const reports = await page.evaluate(`(async () => {
      const { runSuites, formatReport } = await import('@mf2kit/conformance');
      const { default: adapter } = await import('${moduleOf(adapter)}');
      const reports = [];
      for (const suites of ${JSON.stringify(groups)}) {
        reports.push(formatReport([await runSuites(suites, adapter)]));
      }
      return reports;
    })()`);
    await page.close();
    expect(reports.map((report) => report.replace(/^Cases .*\n/, ''))).toEqual(
      [UNICODE_CASES, sizeOf(groups[1])].map((size) => `${size} passed, 0 failed\n`),
    );
  },
);
