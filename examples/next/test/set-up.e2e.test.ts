// The app of docs/next.md, on the package `mf2kit` as it is published, and with `cacheComponents`.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../../test/chromium.js';
import { blocksOf } from '../../../test/docs/examples.js';
import { pack, root, shell, writeFiles } from '../../../test/packaging/workspace.js';
import { build, newFolder, serve, visit } from './app.js';
import { CACHE_COMPONENTS_PAGES } from './pages.js';

const manual = fs.readFileSync(join(root, 'docs/next.md'), 'utf8');
const filesIn = (markdown) =>
  Object.fromEntries(blocksOf(markdown).flatMap(({ file, code }) => (file ? [[file, code]] : [])));

const folder = newFolder();
let server;
let browser;

beforeAll(async () => {
  const installed = join(folder, 'node_modules/mf2kit');
  fs.mkdirSync(installed, { recursive: true });
  shell(installed, 'tar', '--strip-components=1', '-xf', pack(root, folder));
  writeFiles(folder, {
    ...filesIn(manual),
    ...CACHE_COMPONENTS_PAGES,
    'package.json': { private: true },
    'tsconfig.json': fs.readFileSync(join(root, 'examples/next/tsconfig.json'), 'utf8'),
  });
  const { status, output } = build(folder);
  expect(status, output).toBe(0);
  expect(output).not.toMatch(/warn|⚠|mf2kit/i);
  server = await serve(folder, 'start');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  fs.rmSync(folder, { recursive: true, force: true });
});

const html = async (path, headers) => (await fetch(server.origin + path, { headers })).text();

test('the set-up takes at most 15 lines', () => {
  const files = Object.values(filesIn(manual.split(/^## /m)[1]));
  expect(files).toHaveLength(4);
  expect(files.join('\n').match(/^.+$/gm).length).toBeLessThanOrEqual(15);
});

test('the page is static, hydrates, and switches to Hebrew', async () => {
  const built = fs.readFileSync(join(folder, '.next/server/app/he.html'), 'utf8');
  expect(built).toContain('<a href="/terms">התנאים</a>');
  const { page, complaints, text, hydrated } = await visit(browser, server.origin);
  await hydrated('[hreflang=he]');
  await page.click('[hreflang=he]');
  await page.waitForURL(`${server.origin}/he`);
  await hydrated('button');
  await page.click('button');
  await text('button').toBe('שני פריטים');
  const dir = await page.getAttribute('html', 'dir');
  expect([await page.title(), dir, complaints]).toEqual(['חנות תה', 'rtl', []]);
});

test('the switcher stands in the shell of a dynamic route, and keeps its path', async () => {
  const { page, complaints, text, hydrated } = await visit(browser, `${server.origin}/en/cart/3`);
  await text('#items').toBe('3 items');
  await hydrated('[href="/he/cart/3"]');
  await page.click('[hreflang=he]');
  await page.waitForURL(`${server.origin}/he/cart/3`);
  await text('#items').toBe('3 פריטים');
  expect(complaints).toEqual([]);
});

test("'use cache' keeps an entry for each locale", async () => {
  for (const [locale, title] of [
    ['en', 'Tea shop'],
    ['he', 'חנות תה'],
    ['en', 'Tea shop'],
  ]) {
    const page = await html(`/${locale}/cart/9`);
    expect(page.match(/(?<=<output>)[^<]*/g)).toEqual([title, title]);
  }
});

test('a route handler takes the locale of its path', async () => {
  expect(await html('/he/feed.xml', { 'accept-language': 'en' })).toBe('חנות תה');
});

test('an unknown path shows the translated page', async () => {
  const { text } = await visit(browser, `${server.origin}/he/nowhere`);
  await text('h1').toBe('חנות תה');
});

test('a layout with no segment takes the locale from the browser, and then from the cookie', async () => {
  const { page, complaints, text, hydrated } = await visit(
    browser,
    `${server.origin}/_plain`,
    'he',
  );
  await text('button').toBe('פריט אחד');
  await hydrated('[hreflang=en]');
  await page.click('[hreflang=en]');
  await text('button').toBe('One item');
  expect([page.url(), complaints]).toEqual([`${server.origin}/_plain`, []]);
});

test('the server logged no error', () => {
  expect(server.output).not.toMatch(/error|⨯/i);
});
