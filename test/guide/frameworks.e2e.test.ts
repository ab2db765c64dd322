// Follows the guide in a new app of each framework, with the packed product.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium } from '../chromium.js';
import { blocksOf } from '../docs/examples.js';
import { freshEnv, manifestOf, pack, root, shell, writeFiles } from '../packaging/workspace.js';
import { STARTERS } from './starters.js';

const scratch = mkdtempSync(join(tmpdir(), 'mf2kit-guide-'));
const guide = (page) => readFileSync(join(root, 'docs/guide', page), 'utf8');
const filesIn = (markdown) =>
  Object.fromEntries(blocksOf(markdown).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
let browser;

// One install serves every app, since each finds it in the folder above.
beforeAll(async () => {
  const peers = Object.values(STARTERS).flatMap(({ packages }) => packages);
  const installed = [...new Set(peers)].map(
    (name) => `${name}@${manifestOf(`node_modules/${name}`).version}`,
  );
  writeFiles(scratch, { 'package.json': { private: true } });
  shell(scratch, 'npm', 'install', '--ignore-scripts', pack(root, scratch), ...installed);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

const bin = (name) => join(scratch, 'node_modules/.bin', name);

async function serve(app, [command, ...args]) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const options = { cwd: app, env: freshEnv(), stdio: 'ignore' };
  const server = spawn(bin(command), [...args, '127.0.0.1', '--port', port], options);
  onTestFinished(() => void server.kill());
  const url = `http://127.0.0.1:${port}/`;
  await vi.waitFor(() => fetch(url), { timeout: 60_000, interval: 200 });
  return url;
}

test.for(Object.entries(STARTERS))('%s', async ([heading, starter]) => {
  const app = mkdtempSync(join(scratch, 'app-'));
  const run = (command, ...args) => shell(app, bin(command), ...args);
  const dependencies = Object.fromEntries(
    ['mf2kit', ...starter.packages].map((name) => [name, '*']),
  );
  writeFiles(app, { 'package.json': { type: 'module', dependencies }, ...starter.files });
  run('mf2', 'init', '--yes');

  const [opening, ...sections] = guide('frameworks.md').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  writeFiles(app, { ...filesIn(opening), ...filesIn(section) });

  run('mf2', 'export', '--format', 'po', '--locale', 'de', '--out', 'translations');
  const returned = 'translations/de.po';
  writeFiles(app, { [returned]: filesIn(guide('translators.md'))[returned] });
  run('mf2', 'import', 'translations');
  const { diagnostics } = JSON.parse(run('mf2', 'check', '--format', 'json'));
  expect(diagnostics.map(({ rule, id }) => [rule, id])).toEqual([['missing-message', 'terms']]);

  for (const command of starter.build) run(...command);
  const page = await browser.newPage({ locale: 'de-AT' });
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await page.goto(await serve(app, starter.serve), { waitUntil: 'networkidle' });
  expect(await page.textContent('[lang=de] h1')).toBe('22 neue Nachrichten');
  expect(await page.textContent('main a[href="/terms"]')).toBe('terms');
  expect(complaints).toEqual([]);
});
