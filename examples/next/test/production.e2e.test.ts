import * as fs from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../test/chromium.js';
import { build, copyApp, edit, serve, visit } from './app.js';
import { TEST_PAGES } from './pages.js';

const NAMES = { en: 'Night train', pl: 'Pociąg nocny', ar: 'قطار الليل' };
const MORE = '.row button:last-child';
const folder = copyApp(TEST_PAGES);
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

describe('under next start', () => {
  let server;
  let browser;

  beforeAll(async () => {
    const { status, output } = build(folder);
    expect(status, output).toBe(0);
    expect(output).not.toMatch(/warn|⚠|mf2kit/i);
    // What is deployed need not have the catalogue.
    fs.renameSync(join(folder, 'locales'), join(folder, 'away'));
    server = await serve(folder, 'start');
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    await server?.stop();
    if (server) fs.renameSync(join(folder, 'away'), join(folder, 'locales'));
  });

  const open = (path, locale) => visit(browser, path && server.origin + path, locale);
  const html = async (path) => (await fetch(server.origin + path)).text();

  /** Sends the path as it is, and follows no redirect. */
  const ask = (path, headers = {}) =>
    new Promise((resolve, reject) => {
      const { hostname, port } = new URL(server.origin);
      get({ hostname, port, path, headers }, (answer) => resolve(answer.resume())).on(
        'error',
        reject,
      );
    });

  test('every locale is rendered at build time', () => {
    for (const [locale, name] of Object.entries(NAMES)) {
      const { routes } = JSON.parse(fs.readFileSync(join(folder, '.next/prerender-manifest.json')));
      expect(Object.keys(routes)).toEqual(
        expect.arrayContaining([`/${locale}`, `/${locale}/terms`]),
      );
      const page = fs.readFileSync(join(folder, `.next/server/app/${locale}.html`), 'utf8');
      expect(page).toContain(`<title>${name}</title>`);
    }
  });

  test("the browser's language shows in server and client components, and in an action", async () => {
    const { page, complaints, text, hydrated } = await open('/', 'pl-PL');
    expect(page.url()).toBe(`${server.origin}/pl`);
    await text('.quiet a').toBe('warunki przewozu');
    await hydrated(MORE);
    await page.click(MORE);
    await text('.berths').toBe('2 kuszetki za 119,80 €');
    await page.click('.primary');
    await text('[role=status]').toBe('Zarezerwowaliśmy 2 kuszetki.');
    expect(complaints).toEqual([]);
  });

  test("one instant shows in the app's zone: on the server, in the browser and in a route handler", async () => {
    const { page, text, hydrated } = await open('/pl');
    await hydrated(MORE);
    await page.click(MORE);
    await text('.berths').toContain('2');
    await text('.times strong').toBe('21:27');
    await text('.boarding').toContain('21:27');
    const answer = await page.evaluate(async () => (await fetch('/api/status')).json());
    expect(answer).toEqual({ locale: 'pl', text: expect.stringContaining('21:27') });
  });

  test('Arabic turns the page around, and hydrates', async () => {
    const { page, complaints, text, hydrated } = await open('/', 'ar-EG');
    await hydrated(MORE);
    await page.click(MORE);
    await text('.berths strong').toBe('سريران');
    const [name, nav] = await Promise.all(
      ['header > a', 'nav'].map((each) => page.locator(each).boundingBox()),
    );
    expect(name.x).toBeGreaterThan(nav.x);
    expect([await page.getAttribute('html', 'lang'), complaints]).toEqual(['ar', []]);
  });

  test('the switcher keeps the page, and the choice is remembered', async () => {
    const { page, complaints, text, hydrated } = await open('/en/terms?from=a%20b#refund');
    expect(await page.getAttribute('nav [lang=ar]', 'href')).toBe('/ar/terms');
    await hydrated('nav [lang=ar]');
    await page.click('nav [lang=ar]');
    await page.waitForURL(`${server.origin}/ar/terms?from=a%20b#refund`);
    await text('h1').toBe('شروط السفر');
    await page.goto(server.origin);
    expect([page.url(), complaints]).toEqual([`${server.origin}/ar`, []]);
  });

  test("a link with no locale stays in its page's", async () => {
    const { page, complaints, text, hydrated } = await open('/pl/links');
    await hydrated('#bare');
    await page.click('#bare');
    await text('h1').toBe('Warunki przewozu');
    expect([page.url(), complaints]).toEqual([`${server.origin}/pl/terms`, []]);
  });

  test('only the asked namespaces reach the client, and no script holds a message', async () => {
    const page = await html('/pl');
    expect(page.match(/(?<=\\")(booking|site|trip|answer|terms)(?=\.\w+\\")/g)).toEqual(
      Array(5).fill('booking'),
    );
    expect(page).not.toMatch(/Zarezerwowali|One berth/);
    const scripts = fs
      .readdirSync(join(folder, '.next/static'), { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .map((name) => fs.readFileSync(join(folder, '.next/static', name), 'utf8'));
    expect(scripts.filter((each) => each.includes('booking.berths'))).toHaveLength(1);
    expect(scripts.filter((each) => /kuszetk|berths are booked/.test(each))).toHaveLength(0);
  });

  test('hydration needs nothing but the page and the files that it names', async () => {
    const named = (await html('/pl')).match(/\/_next\/static\/[^"\\]+/g);
    const { page, text, hydrated } = await open();
    // Any other request stays unanswered.
    await page.route('**', (route) => {
      const { pathname, search } = new URL(route.request().url());
      if (['/pl', ...named].includes(pathname + search)) route.continue();
    });
    await page.goto(`${server.origin}/pl`, { waitUntil: 'domcontentloaded' });
    await hydrated(MORE);
    await page.click(MORE);
    await text('.berths strong').toBe('2 kuszetki');
  });

  test('200 page lengths all answer 200, with elements from a server component', async () => {
    const ways = new Set();
    for (let length = 0; length < 200; length++) {
      const answer = await fetch(`${server.origin}/en/length/${length}`);
      const page = (await answer.text()).replaceAll('<!-- -->', '');
      expect(answer.status, `length ${length}`).toBe(200);
      expect(page).toContain('<b><u>Ada</u></b>, read the <a href="/catalog">terms</a>.');
      for (const path of ['provider', 'packed', 'next'])
        expect(page).toContain(`<a href="/${path}">terms of travel</a>`);
      ways.add(/sent \w+/.exec(page)[0]);
    }
    expect([...ways]).toEqual(['sent whole', 'sent lazily']);
  });

  test('a page with lazy elements hydrates', async () => {
    const { complaints, hydrated } = await open('/en/length/199');
    await hydrated('[href="/next"]');
    expect(complaints).toEqual([]);
  });

  test("concurrent requests never see each other's locale", async () => {
    const requests = Array.from({ length: 60 }, async (_, index) => {
      const [locale, name] = Object.entries(NAMES)[index % 3];
      const [page, answer] = await Promise.all([
        html(`/${locale}/slow?wait=${(index * 37) % 100}`),
        fetch(`${server.origin}/api/status`, { headers: { 'accept-language': locale } }),
      ]);
      expect(page.match(/(?<=<output>)[^<]*/g)).toEqual([name, name, name]);
      expect((await answer.json()).locale).toBe(locale);
    });
    await Promise.all(requests);
  });

  test.for([
    '//other.example',
    '//other.example/pl',
    '/\\other.example',
    '/pl//other.example',
    '/PL//other.example',
    '/%2F%2Fother.example/',
    '/%5Cother/x',
    '/%09/other/x',
    '/.//other/x',
    '/pl/..//other/x',
    '/@other/x?next=//other.example',
  ])('%s is not redirected off the site', async (start) => {
    const headers = { cookie: 'NEXT_LOCALE=/other.example', referer: 'https://other.example/pl' };
    let answer = await ask(start, headers);
    for (let hops = 0; answer.headers.location; hops++) {
      const url = new URL(answer.headers.location, server.origin);
      expect([url.origin, hops < 4]).toEqual([server.origin, true]);
      answer = await ask(url.pathname + url.search, headers);
    }
    expect(answer.statusCode).toBe(404);
  });

  test('a redirect names no host, whichever the request names', async () => {
    const headers = { host: 'other.example', 'x-forwarded-host': 'other.example' };
    expect((await ask('/terms?a=1', headers)).headers.location).toBe('/en/terms?a=1');
  });

  test('a first segment that is no locale is not found', async () => {
    expect((await ask('/missing.txt')).statusCode).toBe(404);
  });

  test('the server logged no error', () => {
    expect(server.output).not.toMatch(/error|⨯/i);
  });
});

describe('next build fails', () => {
  test('on a wrong id', () => {
    onTestFinished(edit(join(folder, 'app/[locale]/page.tsx'), "'trip.title'", "'trip.titel'"));
    const { status, output } = build(folder);
    expect(output).toMatch(/page\.tsx.*error TS[^]*trip\.titel/);
    expect(status).toBe(1);
  });

  test('on a namespace that a client component was not handed', () => {
    onTestFinished(edit(join(folder, 'app/[locale]/page.tsx'), "['booking']", "['terms']"));
    const { status, output } = build(folder);
    expect(output).toMatch(/There is no message "booking\.\w+"\. A client component needs/);
    expect(status).toBe(1);
  });

  test('on a broken message', () => {
    onTestFinished(edit(join(folder, 'locales/pl.yaml'), '{$share :percent}', '{$share :percent'));
    const { status, output } = build(folder);
    expect(output).toMatch(/locales\/pl\.yaml:\d+:\d+/);
    expect(status).toBe(1);
  });
});
