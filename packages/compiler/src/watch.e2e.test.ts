import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../test/chromium.js';
import { createApp } from './test-support/app.js';
import { bundlers } from './test-support/bundlers.js';
import mf2 from './vite.js';

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 200 });

test.for(Object.entries(bundlers))(
  '%s rebuilds after an edit, an error, its fix and a new locale',
  async ([, { watch }]) => {
    const app = createApp({
      'locales/en.json': { a: 'first' },
      'locales/pl.json': {},
      'main.js': `import { locales } from 'virtual:mf2'; import { a } from './locales/pl.json';
        console.log(JSON.stringify([a(), ...locales].join(' ')));`,
    });
    let fault;
    onTestFinished(await watch(app, { catalog: 'locales' }, (text) => (fault = text)));
    const output = () => app.node('dist/main.js');

    await eventually(output).toBe('first en pl');
    app.write({ 'locales/en.json': { a: 'second' } });
    await eventually(output).toBe('second en pl');
    app.write({ 'locales/en.json': { a: '{' } });
    await eventually(() => fault).toMatch(/syntax-error/);
    app.write({ 'locales/en.json': { a: 'third' } });
    await eventually(output).toBe('third en pl');
    app.write({ 'locales/de.json': {} });
    await eventually(output).toBe('third en de pl');
  },
);

describe("Vite's dev server", () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()) && undefined);
  afterAll(() => browser.close());

  async function serve(en) {
    const app = createApp({
      'locales/en.json': en,
      'locales/pl.json': {},
      'web/index.html': '<h1></h1><script type="module" src="/main.js"></script>',
      'web/main.js': `import { locales } from 'virtual:mf2'; import { a } from '../locales/pl.json';
        document.querySelector('h1').textContent = [a({ n: 1000 }), ...locales].join(' ');
        import.meta.hot.accept();`,
    });
    const server = await createServer({
      root: app.path('web'),
      configFile: false,
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0 },
      plugins: [mf2({ catalog: '../locales', types: 'messages.d.ts' })],
    });
    onTestFinished(() => server.close());
    await server.listen();
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const connected = page.waitForEvent('console', (log) =>
      log.text().includes('[vite] connected'),
    );
    await page.goto(server.resolvedUrls.local[0]);
    await connected;
    const overlay = () => page.locator('vite-error-overlay .message-body').allTextContents();
    return { app, page, overlay, heading: () => page.textContent('h1') };
  }

  test('an edit shows without a reload, and an error shows in the overlay until it is fixed', async () => {
    const { app, page, overlay, heading } = await serve({ a: 'first {$n :number}' });
    await eventually(heading).toBe('first 1,000 en pl');
    await page.evaluate(() => (window.state = 'kept'));

    app.write({ 'locales/en.json': { a: 'second', added: 'New' } });
    await eventually(heading).toBe('second en pl');
    expect(app.read('web/messages.d.ts')).toContain('"added"');
    app.write({ 'locales/de.json': {} });
    await eventually(heading).toBe('second en de pl');

    app.write({ 'locales/pl.json': { a: '{1 :nmber}' } });
    await eventually(overlay).toEqual([
      expect.stringMatching(/pl\.json:2:\d+ error unknown-function/),
    ]);
    expect(await heading()).toBe('second en de pl');
    app.write({ 'locales/pl.json': { a: 'trzeci' } });
    await eventually(heading).toBe('trzeci en de pl');
    expect(await overlay()).toEqual([]);
    expect(await page.evaluate(() => window.state)).toBe('kept');
  });

  test('a page that starts with an error comes up once it is fixed', async () => {
    const { app, overlay, heading } = await serve({ a: '{' });
    await eventually(overlay).toEqual([expect.stringMatching(/en\.json:2:\d+ error syntax-error/)]);
    app.write({ 'locales/en.json': { a: 'fixed' } });
    await eventually(heading).toBe('fixed en pl');
    expect(await overlay()).toEqual([]);
  });
});
