import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../test/chromium.js';

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mf2-example-')));
const address = { host: '127.0.0.1', port: 0 };
const headers = {
  'content-security-policy':
    "default-src 'self'; img-src data:; require-trusted-types-for 'script'",
};
let browser;
let built;

// In a copy, since a test edits the messages.
beforeAll(async () => {
  const filter = (path) => !/[\\/](node_modules|dist|messages\.d\.ts)$/.test(path);
  fs.cpSync(fileURLToPath(new URL('..', import.meta.url)), root, { recursive: true, filter });
  const modules = fileURLToPath(new URL('../../../node_modules', import.meta.url));
  fs.symlinkSync(modules, join(root, 'node_modules'), 'junction');
  execSync('npm run build', { cwd: root, env: { ...process.env, NODE_ENV: 'production' } });
  built = await preview({ root, preview: { ...address, headers }, logLevel: 'silent' });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await built?.close();
  fs.rmSync(root, { recursive: true, force: true });
});

async function open(server, locale) {
  const page = await browser.newPage({ locale, timezoneId: 'UTC' });
  const chunks = [];
  const complaints = [];
  page.on('request', (request) =>
    chunks.push(...(/(?<=assets\/)(en|pl|ar)(?=\.packed-)/.exec(request.url())?.slice(1) ?? [])),
  );
  page.on('console', (log) => /warn|error/.test(log.type()) && complaints.push(log.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.clock.setFixedTime('2026-03-02T12:00Z');
  onTestFinished(() => page.close());
  await page.goto(server.resolvedUrls.local[0]);
  const text = (selector) =>
    expect.poll(
      () => page.textContent(selector).then((all) => all.replace(/[\u2066-\u2069]/g, '')),
      {
        timeout: 20_000,
      },
    );
  const addPack = () => page.locator('li button').nth(1).click();
  return { page, chunks, complaints, text, addPack };
}

test('it speaks the language of the browser, and loads no other, under a strict policy', async () => {
  const { chunks, complaints, text, addPack } = await open(built, 'pl-PL');
  await text('[role=status]').toBe('Masz w koszyku jedną paczkę.');
  await addPack();
  await text('[role=status] strong').toBe('2 paczki');
  await text('.total strong').toBe('13,00\u00a0€');
  await text('footer').toContain('środa, 4 marca');
  expect([chunks, complaints]).toEqual([['pl'], []]);
});

test('Arabic loads when it is chosen, and turns the page around', async () => {
  const { page, chunks, complaints, text, addPack } = await open(built, 'en-US');
  const sideOfSwatch = async () =>
    (await page.locator('.green').boundingBox()).x < 640 ? 'left' : 'right';
  await addPack();
  await text('[role=status]').toBe('You have 2 packs in your basket.');
  expect([chunks, await sideOfSwatch()]).toEqual([['en'], 'left']);

  await page.click('nav [lang=ar]');
  await text('[role=status]').toBe('في سلتك علبتان.');
  expect([chunks, await sideOfSwatch()]).toEqual([['en', 'ar'], 'right']);
  expect(await page.getAttribute('html', 'lang')).toBe('ar');

  await page.click('footer button');
  await text('[role=status]').toBe('سلتك فارغة.');
  expect(complaints).toEqual([]);
});

test('in development, an edited message shows at once and the language and the basket stay', async () => {
  const server = await createServer({
    root,
    cacheDir: join(root, '.cache'),
    server: address,
    logLevel: 'silent',
  });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, complaints, text, addPack } = await open(server, 'en-US');
  const edit = (name, from, to) => {
    const file = join(root, 'locales', name);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));
  };
  await addPack();
  edit('en.yaml', 'You have {#strong}{$count}', 'There are {#strong}{$count}');
  await text('[role=status]').toBe('There are 2 packs in your basket.');

  await page.click('nav [lang=ar]');
  await text('[role=status]').toBe('في سلتك علبتان.');
  // No message had a literal operand, so this edit also needs one more formatter.
  edit('ar.yaml', 'طلبك من الشاي', 'طلبك {|2026-03-02| :date fields=weekday length=long}');
  await text('h1').toBe('طلبك الاثنين');
  await text('[role=status]').toBe('في سلتك علبتان.');
  const html = (name) => page.getAttribute('html', name);
  expect([await html('lang'), await html('dir'), complaints]).toEqual(['ar', 'rtl', []]);
});
