// The Vue and the Svelte binding promise the same, so one fixture app in each must pass the same tests.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { builtinEnvironments } from 'vitest/runtime';
import { importApp } from './bundle.js';

const scratch = join(import.meta.dirname, '../../.tmp');
mkdirSync(scratch, { recursive: true });
const outDir = mkdtempSync(join(scratch, 'bindings-'));
afterAll(() => rmSync(outDir, { recursive: true, force: true }));

// The file itself runs as in Node, which the bundler needs.
const dom = await builtinEnvironments['happy-dom'].setup(globalThis, {});
afterAll(() => dom.teardown(globalThis));

const at = new Date('2026-03-02T18:30Z');
const timeIn = (timeZone) =>
  `[${at.toLocaleTimeString('en', { timeStyle: 'short', timeZone })}]`.replace(/\s/g, ' ');
const hello = { id: 'hello', values: () => ({ name: 'Ada' }) };

class User {
  get name() {
    return 'Ada';
  }
}

describe.for(['vue', 'svelte'])('%s', (framework) => {
  let client, server, packs, errors, warnings;
  const settings = { bidiIsolation: 'none', onError: (error) => errors.push(error) };
  const errorTypes = () => errors.map(({ type }) => type);
  const onServer = (state, hasProvider) =>
    server.toHtml(server.createPackedContext(server, settings), state, hasProvider);

  beforeAll(async () => {
    client = await importApp(framework, 'client', outDir);
    server = await importApp(framework, 'server', outDir);
    const [en, pl, ar] = await Promise.all(['en', 'pl', 'ar'].map(server.load));
    packs = { en, pl, ar };
  });
  beforeEach(() => {
    errors = [];
    warnings = [];
    for (const level of ['warn', 'error'])
      vi.spyOn(console, level).mockImplementation((text) => warnings.push(text));
    return () => {
      vi.restoreAllMocks();
      expect(warnings).toEqual([]);
    };
  });

  /** Mounts the app, or hydrates it if there is HTML. Each load waits until the test ends it. */
  function open(initial, html = '', given = settings) {
    const target = document.body.appendChild(document.createElement('div'));
    target.innerHTML = html;
    // Unlike a browser, happy-dom splits text at each ">".
    target.normalize();
    const loads = [];
    const listeners = new Set();
    const load = (locale = 'en') =>
      new Promise((resolve, reject) => loads.push({ locale, resolve, reject }));
    load.subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
    const context = client.createPackedContext({ load, translator: client.translator }, given);
    const { state, unmount } = client.show(target, context, { ...hello, ...initial });
    onTestFinished(() => target.remove());
    const take = (locale) =>
      loads.splice(
        loads.findIndex((each) => each.locale === locale),
        1,
      )[0];
    return {
      target,
      loads,
      listeners,
      unmount,
      text: (selector) => target.querySelector(selector)?.textContent.replace(/\s/g, ' '),
      html: () => target.querySelector('p').innerHTML.replace(/<!--.*?-->/g, ''),
      set: (changes) => (Object.assign(state, changes), setTimeout()),
      finish: (locale, packed = packs[locale]) => (take(locale).resolve(packed), setTimeout()),
      fail: (locale, cause) => (take(locale).reject(cause), setTimeout()),
    };
  }

  describe('Message', () => {
    test.for([
      ['text', 'plain', undefined, 'Only text'],
      ['nothing', 'empty', undefined, ''],
      ['a value as text', 'hello', () => ({ name: '<b>' }), 'Hello, &lt;b&gt;!'],
      ['a getter of a class', 'hello', () => new User(), 'Hello, Ada!'],
      [
        'nested markup',
        'terms',
        () => ({ count: 3 }),
        'Read <a href="/terms">the <strong>3 terms</strong></a>.',
      ],
      ['standalone markup, with its options', 'lines', undefined, 'One<br>two<u title="star"></u>'],
      ['a node as a value', 'hello', (name) => ({ name }), 'Hello, <i>Ada</i>!'],
      ['a node under :string', 'named', (name) => ({ name }), '<i>Ada</i> is here'],
      ['a node in a list', 'list', (ada) => ({ names: [ada, 'Bo'] }), '<i>Ada</i> and Bo'],
      [
        'no element or attribute that a translation chose',
        'hostile',
        undefined,
        '&lt;img src=x onerror=alert(1)&gt; <strong>bold</strong> <a href="/terms">link</a>',
      ],
      ['the text of unknown markup', 'unknown', undefined, 'abc', Array(3).fill('bad-markup')],
      [
        'the text of markup that HTML forbids',
        'invalid',
        undefined,
        'a<a>bc</a>',
        Array(2).fill('bad-markup'),
      ],
      ['the id of a missing message', 'nope', undefined, '{nope}', ['missing-message']],
    ])(
      'shows %s, from the server and after hydration',
      async ([, id, values, html, types = []]) => {
        const state = { messages: packs.en, id, values };
        const rendered = await onServer(state);
        expect(errorTypes()).toEqual(types);
        for (const app of [open(state, rendered), open(state)]) {
          await setTimeout();
          expect(app.html()).toBe(`[${html}]`);
          expect(app.loads).toEqual([]);
        }
      },
    );

    test('keeps its elements while a value changes, and follows the id and the locale', async () => {
      const app = open({ messages: packs.en, id: 'terms', values: () => ({ count: 2 }) });
      const strong = app.target.querySelector('strong');
      await app.set({ values: () => ({ count: 3 }) });
      expect([strong.isConnected, strong.textContent]).toEqual([true, '3 terms']);
      await app.set({ messages: packs.pl });
      expect(app.html()).toBe('[<a href="/terms"><strong>3 zasady</strong></a> czekają.]');
      await app.set({ id: 'lines' });
      expect(app.html()).toBe('[One<br>two<u title="star"></u>]');
      await app.set({ id: 'plain' });
      expect([app.html(), errors]).toEqual(['[Only text]', []]);
    });

    test("its own components win over the provider's, and lose to slots", () => {
      const components = { b: 'em', link: 'span' };
      const app = open({
        messages: packs.en,
        id: 'terms',
        values: () => ({ count: 2 }),
        components,
      });
      expect(app.html()).toBe('[Read <a href="/terms">the <em>2 terms</em></a>.]');
    });

    test('isolates values by default, nodes too', async () => {
      const app = open({ messages: packs.en }, '', {});
      expect(app.html()).toBe('[Hello, \u2068Ada\u2069!]');
      await app.set({ values: (name) => ({ name }) });
      expect(app.html()).toBe('[Hello, \u2068<i>Ada</i>\u2069!]');
    });
  });

  describe('loading', () => {
    test('nothing shows before the first locale, and each stays until the next is there', async () => {
      const app = open({ locale: 'pl' });
      expect(app.target.textContent).toBe('');
      await app.finish('pl');
      expect(['header', 'nav'].map(app.text)).toEqual(['pl ltr ready', 'Razem pl true']);
      await app.set({ locale: 'ar' });
      expect(['header', 'p'].map(app.text)).toEqual(['pl ltr loading', '[Cześć, Ada!]']);
      await app.finish('ar');
      expect(['header', 'nav'].map(app.text)).toEqual(['ar rtl ready', 'Total ar true']);
    });

    test('a locale that the catalogue lacks is warned of', async () => {
      const app = open({ locale: 'pl-PL' });
      await app.finish('pl-PL', await client.load('pl-PL'));
      expect(app.text('header')).toBe('en ltr ready');
      expect(warnings.splice(0)).toEqual([expect.stringMatching(/"pl-PL".*negotiate/)]);
    });

    test('with no locale and no messages, the source locale loads', async () => {
      const app = open({});
      await app.finish('en');
      expect(app.text('header')).toBe('en ltr ready');
    });

    test.for([
      ['pl', 'ar'],
      ['ar', 'pl'],
    ])('the last choice wins when %s arrives before %s', async (order) => {
      const app = open({ messages: packs.en });
      await app.set({ locale: 'pl' });
      await app.set({ locale: 'ar' });
      for (const locale of order) {
        await app.finish(locale);
        expect(app.text('header')).not.toContain('pl');
      }
      expect(app.text('header')).toBe('ar rtl ready');
    });

    test('going back to the given messages needs no load, and drops the one under way', async () => {
      const app = open({ messages: packs.en });
      await app.set({ locale: 'pl' });
      await app.finish('pl');
      await app.set({ locale: 'en' });
      await app.set({ locale: 'ar' });
      expect(app.text('header')).toBe('en ltr loading');
      await app.set({ locale: 'en' });
      await app.fail('ar');
      expect([app.text('header'), app.loads, errors]).toEqual(['en ltr ready', [], []]);
    });

    test('a failed load is reported once, keeps the locale, and is tried again when next chosen', async () => {
      const cause = new Error('offline');
      const app = open({ messages: packs.pl });
      await app.set({ locale: 'ar' });
      await app.fail('ar', cause);
      expect(app.text('header')).toBe('pl ltr ready');
      expect(errors).toMatchObject([{ type: 'load-failed', cause }]);
      await app.set({ locale: 'pl' });
      await app.set({ locale: 'ar' });
      await app.finish('ar');
      expect(app.text('header')).toBe('ar rtl ready');
    });

    test('if the first load fails, the source locale shows', async () => {
      const app = open({ locale: 'pl' });
      await app.fail('pl');
      await app.finish('en');
      expect([app.text('header'), errorTypes()]).toEqual(['en ltr ready', ['load-failed']]);
    });

    test('if that fails too, the page shows with ids', async () => {
      const app = open({ locale: 'pl' });
      await app.fail('pl');
      await app.fail('en');
      expect(['header', 'p'].map(app.text)).toEqual(['und ltr ready', '[{hello}]']);
    });

    test('the last of two edits wins, and an unmounted provider stops listening', async () => {
      const edited = (text) => [{ ...packs.en[0], messages: { hello: text } }, ...packs.en];
      const app = open({ messages: packs.en });
      const [listener] = app.listeners;
      listener();
      listener();
      app.loads.reverse();
      await app.finish('en', edited('Second'));
      await app.finish('en', edited('First'));
      expect(app.text('p')).toBe('[Second]');
      await app.unmount();
      expect(app.listeners.size).toBe(0);
    });
  });

  describe('on a server', () => {
    const time = () => ({ messages: packs.en, id: 'time', values: () => ({ at }) });
    const setHostZone = (zone) => {
      vi.stubEnv('TZ', zone);
      onTestFinished(() => void vi.unstubAllEnvs());
    };

    test('requests that share a context share no locale, and load nothing', async () => {
      const load = Object.assign(vi.fn(), { subscribe: vi.fn() });
      const context = server.createPackedContext({ ...server, load }, settings);
      const pages = await Promise.all(
        ['pl', 'en', 'ar'].map((name) =>
          server.toHtml(context, { ...hello, messages: packs[name] }),
        ),
      );
      expect(pages.map((html) => /Cześć|Hello|أهلًا/.exec(html)[0])).toEqual([
        'Cześć',
        'Hello',
        'أهلًا',
      ]);
      await server.toHtml(context, { ...hello, locale: 'pl' });
      expect([load.mock.calls, load.subscribe.mock.calls]).toEqual([[], []]);
    });

    test("the provider's zone holds on both sides, and can change", async () => {
      setHostZone('America/Lima');
      const state = { ...time(), timeZone: 'Asia/Tokyo' };
      const html = await onServer(state);
      expect(html.replace(/<!--.*?-->/g, '').replace(/\s/g, ' ')).toContain(timeIn('Asia/Tokyo'));
      const app = open(state, html);
      await setTimeout();
      expect(app.text('p')).toBe(timeIn('Asia/Tokyo'));
      await app.set({ timeZone: 'Europe/Warsaw' });
      expect(app.text('p')).toBe(timeIn('Europe/Warsaw'));
    });

    test("with no zone, the server uses UTC and the browser ends in the user's", async () => {
      setHostZone('America/Lima');
      const html = await onServer(time());
      expect(html.replace(/<!--.*?-->/g, '').replace(/\s/g, ' ')).toContain(timeIn('UTC'));
      expect(open(time()).text('p')).toBe(timeIn('America/Lima'));
      const app = open(time(), html);
      await setTimeout();
      expect(app.text('p')).toBe(timeIn('America/Lima'));
    });

    test('a component with no provider above it says so', async () => {
      await expect(onServer(hello, false)).rejects.toThrow('below the MessageProvider');
      warnings = [];
    });
  });
});
