// examples/vue and examples/svelte are the same app, so the same visits must work in both.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../chromium.js';

const repository = fileURLToPath(new URL('../..', import.meta.url));
const address = { host: '127.0.0.1', port: 0 };
let browser;

beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Opens the app in a browser whose zone is neither the server's nor the app's. */
async function open(server, locale) {
  const page = await browser.newPage({ locale, timezoneId: 'Asia/Tokyo' });
  onTestFinished(() => page.close());
  const chunks = [];
  const complaints = [];
  page.on('request', (request) => chunks.push(...(/\w+(?=\.packed)/.exec(request.url()) ?? [])));
  page.on('console', (log) => /warn|error/.test(log.type()) && complaints.push(log.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(server.resolvedUrls.local[0]);
  const text = (selector) =>
    expect.poll(async () => (await page.textContent(selector)).replace(/[\u2066-\u2069]/g, ''), {
      timeout: 20_000,
    });
  const addGuest = () => page.locator('.guests button').nth(1).click();
  return { page, chunks, complaints, text, addGuest };
}

describe.for(['vue', 'svelte'])('%s', (framework) => {
  let root;
  let built;

  // In a copy, since a test edits the messages.
  beforeAll(async () => {
    root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), `mf2-${framework}-`)));
    const filter = (path) => !/[\\/](node_modules|dist|messages\.d\.ts)$/.test(path);
    fs.cpSync(join(repository, 'examples', framework), root, { recursive: true, filter });
    fs.symlinkSync(join(repository, 'node_modules'), join(root, 'node_modules'), 'junction');
    const env = { ...process.env, NODE_ENV: 'production' };
    // Each warning of Svelte's compiler links to its page.
    expect(`${execSync('npm run build 2>&1', { cwd: root, env })}`).not.toContain('svelte.dev/e/');
    built = await preview({ root, preview: address, logLevel: 'silent' });
  });
  afterAll(async () => {
    await built?.close();
    fs.rmSync(root, { recursive: true, force: true });
  });

  test('concurrent requests each get their own language', async () => {
    const titles = { en: 'Book a table', pl: 'Zarezerwuj stolik', ar: 'احجز طاولة' };
    const requested = Array.from({ length: 60 }, (_, index) => Object.keys(titles)[index % 3]);
    const pages = await Promise.all(
      requested.map(async (locale) => {
        const headers = { 'accept-language': locale };
        return (await fetch(built.resolvedUrls.local[0], { headers })).text();
      }),
    );
    expect(pages.map((html) => /lang="(\w+)".*<h1>(.*?)</s.exec(html).slice(1))).toEqual(
      requested.map((locale) => [locale, titles[locale]]),
    );
  });

  test("it hydrates with no request for messages, in the app's time zone", async () => {
    const { chunks, complaints, text, addGuest } = await open(built, 'pl-PL');
    await addGuest();
    await text('[role=status] strong').toBe('2 osób');
    await text('.deposit').toBe('Zaliczka wynosi 15,00\u00a0€.');
    await text('.when strong').toBe('19:30');
    expect([chunks, complaints]).toEqual([[], []]);
  });

  test('Arabic loads when it is chosen, turns the page around and keeps its state', async () => {
    const { page, chunks, complaints, text, addGuest } = await open(built, 'en-US');
    const side = async () =>
      (await page.locator('nav [lang=en]').boundingBox()).x < 640 ? 'left' : 'right';
    await addGuest();
    await page.fill('input', 'No nuts');
    await text('[role=status]').toBe('A table for 2 guests');
    expect(await side()).toBe('left');

    await page.click('nav [lang=ar]');
    await text('[role=status]').toBe('طاولة تتسع لضيفين');
    expect([chunks, await side()]).toEqual([['ar'], 'right']);
    expect(await page.getAttribute('html', 'lang')).toBe('ar');
    expect(await page.getByPlaceholder('ملاحظة للمطبخ').inputValue()).toBe('No nuts');

    await text('footer button strong').toBe('من جديد');
    await page.click('footer button');
    await text('[role=status]').toBe('طاولة تتسع لضيف واحد');
    expect(complaints).toEqual([]);
  });

  test('a language that fails to load leaves the page as it is', async () => {
    const { page, complaints, text, addGuest } = await open(built, 'pl-PL');
    await page.route(/ar\.packed/, (route) => route.abort());
    await page.click('nav [lang=ar]');
    await expect.poll(() => complaints.join(), { timeout: 20_000 }).toContain('load-failed');
    await addGuest();
    await text('nav[aria-busy=false] [aria-pressed=true]').toBe('Polski');
    await text('[role=status]').toBe('Stolik dla 2 osób');
  });

  test('in development, an edited message shows at once, and the language and state stay', async () => {
    const cacheDir = join(root, '.cache');
    const server = await createServer({ root, cacheDir, server: address, logLevel: 'silent' });
    onTestFinished(() => server.close());
    await server.listen();
    function edit(locale, before, after) {
      const file = join(root, `locales/${locale}.yaml`);
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(before, after));
    }
    const { page, complaints, text, addGuest } = await open(server, 'en-US');
    await addGuest();
    await text('[role=status]').toBe('A table for 2 guests');

    // First the messages that came with the page, then those that the browser loaded.
    edit('en', 'A table for {#strong}{$count}', 'Seats for {#strong}{$count}');
    await text('[role=status]').toBe('Seats for 2 guests');
    await page.click('nav [lang=pl]');
    await text('[role=status]').toBe('Stolik dla 2 osób');
    edit('pl', 'Stolik dla {#strong}{$count}', 'Miejsca dla {#strong}{$count}');
    await text('[role=status]').toBe('Miejsca dla 2 osób');
    await page.click('nav [lang=en]');
    await text('[role=status]').toBe('Seats for 2 guests');

    await page.reload();
    await text('[role=status]').toBe('A table for one guest');
    expect(await page.textContent('#messages')).toContain('Seats for');
    expect(complaints).toEqual([]);
  });
});
