// A copy of the app, and the commands of Next.js on it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, expect } from 'vitest';
import { freshEnv, root, writeFiles } from '../../../test/packaging/workspace.js';

const NEXT = join(root, 'node_modules/next/dist/bin/next');
// The server, the browser and the app each have another zone.
const env = { ...freshEnv(), NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', TZ: 'America/Lima' };

/** It is inside the repository, since Turbopack follows no link out of its root. */
export function newFolder() {
  fs.mkdirSync(join(root, '.tmp'), { recursive: true });
  return fs.mkdtempSync(join(root, '.tmp/next-'));
}

export function copyApp(files = {}) {
  const folder = newFolder();
  const filter = (path) => !/[\\/](node_modules|test|\.next|\.mf2|[\w-]+-env\.d\.ts)$/.test(path);
  fs.cpSync(join(root, 'examples/next'), folder, { recursive: true, filter });
  writeFiles(folder, files);
  return folder;
}

export function edit(path, before, after) {
  const text = fs.readFileSync(path, 'utf8');
  expect(text).toContain(before);
  fs.writeFileSync(path, text.replace(before, after));
  return () => fs.writeFileSync(path, text);
}

export function build(cwd) {
  // In CI, Next.js warns when it finds no cache folder, and the tests allow no warning.
  fs.mkdirSync(join(cwd, '.next/cache'), { recursive: true });
  const options = { cwd, env, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [NEXT, 'build'], options);
  return { status, output: stdout + stderr };
}

/** Runs `next start` or `next dev` on a free port. */
export async function serve(cwd, command) {
  const args = [NEXT, command, '--hostname', '127.0.0.1', '--port', '0'];
  const child = spawn(process.execPath, args, { cwd, env });
  const exit = once(child, 'exit');
  const server = { output: '', stop: () => (child.kill(), exit) };
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => /Ready in/.test((server.output += data)) && resolve());
    }
    exit.then(() => reject(new Error(server.output)));
  });
  server.origin = /http:\/\/127\.0\.0\.1:\d+/.exec(server.output)[0];
  return server;
}

/** A browser with a user of its own, which keeps what it was sent and what it complained of. */
export async function visit(browser, address, locale = 'en-US') {
  const page = await browser.newPage({ locale, timezoneId: 'Asia/Tokyo' });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  const complaints = [];
  page.on('console', (log) => /warn|error/.test(log.type()) && complaints.push(log.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  const read = async (selector) =>
    (await page.textContent(selector)).replace(/[\u2066-\u2069]/g, '').replace(/\s/g, ' ');
  const text = (selector) => expect.poll(() => read(selector), { timeout: 120_000 });
  /** React marks each element that it has hydrated. */
  const hydrated = (selector) =>
    page.waitForFunction(
      (each) =>
        Object.keys(document.querySelector(each) ?? {}).some((key) =>
          key.startsWith('__reactProps'),
        ),
      selector,
    );
  if (address) await page.goto(address);
  return { page, complaints, text, hydrated };
}
