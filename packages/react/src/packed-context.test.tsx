// @vitest-environment happy-dom
import { act, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { pack } from '../../../test/packed/compare.js';
import { createPackedContext } from './packed-context.js';
import { translator } from './test-support/bindings.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const complaints = vi.spyOn(console, 'error');
afterEach(() => expect(complaints.mock.calls.splice(0)).toEqual([]));

const packOf = (locale, text = locale) => pack(locale, { hi: `{#b}${text}!{/b}` });
const components = { b: 'b' };

/** An app whose locales, but for English, arrive when the test says so. */
function setUp() {
  const waiting = { pl: [], ar: [] };
  const listeners = new Set();
  const load = async (locale = 'en') =>
    waiting[locale]
      ? new Promise((resolve, reject) => waiting[locale].push({ resolve, reject }))
      : packOf('en');
  load.subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
  const errors = new Set();
  const { MessageProvider, Message, useTranslator } = createPackedContext(
    { load, translator },
    { onError: ({ type }) => errors.add(type) },
  );
  function Status() {
    const { locale, dir, isLoading } = useTranslator();
    return ` ${locale} ${dir}${isLoading ? '…' : ''}`;
  }
  const container = document.createElement('div');
  const root = createRoot(container);
  const show = (locale, messages) =>
    act(async () =>
      root.render(
        <StrictMode>
          <MessageProvider locale={locale} messages={messages} components={components}>
            <Message id="hi" />
            <Status />
          </MessageProvider>
        </StrictMode>,
      ),
    );
  const settle = (locale, how) => act(async () => waiting[locale].splice(0).forEach(how));
  return {
    container,
    errors,
    waiting,
    show,
    arrive: (locale, text) => settle(locale, ({ resolve }) => resolve(packOf(locale, text))),
    fail: (locale) => settle(locale, ({ reject }) => reject(new Error('offline'))),
    edit: () => act(async () => listeners.forEach((listener) => listener())),
  };
}

test('nothing shows before the first locale, and the old one stays until the next is there', async () => {
  const { container, show, arrive } = setUp();
  await show('pl');
  expect(container.innerHTML).toBe('');
  await arrive('pl');
  const bold = container.firstChild;
  await show('ar');
  expect(container.innerHTML).toBe('<b>pl!</b> pl ltr…');
  await arrive('ar');
  expect(container.innerHTML).toBe('<b>ar!</b> ar rtl');
  expect(container.firstChild).toBe(bold);
});

test('a slow locale does not overtake a later choice', async () => {
  const { container, show, arrive } = setUp();
  for (const locale of ['en', 'pl', 'ar']) await show(locale);
  await arrive('ar');
  await arrive('pl');
  expect(container.textContent).toBe('ar! ar rtl');
});

test('a failed load shows the source locale, and choosing the locale again retries', async () => {
  const { container, errors, show, arrive, fail } = setUp();
  await show('pl');
  await fail('pl');
  expect([container.textContent, [...errors]]).toEqual(['en! en ltr', ['load-failed']]);
  for (const locale of ['en', 'pl']) await show(locale);
  await arrive('pl');
  expect(container.textContent).toBe('pl! pl ltr');
});

test('a failed switch keeps the locale that is shown', async () => {
  const { container, errors, show, arrive, fail } = setUp();
  await show('pl');
  await arrive('pl');
  await show('ar');
  await fail('ar');
  expect([container.textContent, [...errors]]).toEqual(['pl! pl ltr', ['load-failed']]);
});

test('if no locale loads, the page shows ids', async () => {
  const { container, errors, waiting, show, fail } = setUp();
  waiting.en = [];
  await show('pl');
  await fail('pl');
  await fail('en');
  expect(container.textContent).toMatch(/^\{hi\}/);
  expect([...errors]).toEqual(['load-failed', 'missing-message']);
});

test('given messages show at once, with no load, and new ones take their place', async () => {
  const { container, waiting, show } = setUp();
  await show('pl', packOf('pl'));
  expect(container.textContent).toBe('pl! pl ltr');
  await show('ar', packOf('ar'));
  expect([container.textContent, waiting]).toEqual(['ar! ar rtl', { pl: [], ar: [] }]);
});

test('an edit under a dev server loads the shown locale again', async () => {
  const { container, show, arrive, edit } = setUp();
  await show('pl');
  await arrive('pl');
  await edit();
  await arrive('pl', 'edited');
  expect(container.textContent).toBe('edited! pl ltr');
});

test('a locale that was not negotiated is warned of in development', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { container, show } = setUp();
  await show('en-GB');
  expect(warn.mock.calls).toEqual([]);
  await show('pl-PL');
  expect(container.textContent).toBe('en! en ltr');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"pl-PL".*negotiate/)]]);
});
