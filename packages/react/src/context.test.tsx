// @vitest-environment happy-dom
import { execFileSync } from 'node:child_process';
import { createCatalog } from 'mf2kit/create-catalog';
import { act, Component, StrictMode, Suspense, version } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { createMessageContext } from './context.js';

process.env.TZ = 'Asia/Kolkata';
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const complaints = vi.spyOn(console, 'error');
afterEach(() => expect(complaints.mock.calls.splice(0)).toEqual([]));

/** An app whose Polish and Arabic arrive when the test says so. */
function setUp(options = {}) {
  const loads = {};
  const loader = (locale) => () =>
    new Promise((resolve, reject) => (loads[locale] = { resolve, reject }));
  const errors = [];
  const catalog = createCatalog({
    locales: { en: { hi: '{#b}Hi{/b}' }, pl: loader('pl'), ar: loader('ar') },
    onError: (error) => errors.push(error.type),
    ...options,
  });
  const { MessageProvider, Message, useTranslator } = createMessageContext(catalog);
  function Status() {
    const { locale, dir, isLoading } = useTranslator();
    return ` ${locale} ${dir}${isLoading ? '…' : ''}`;
  }
  const container = document.createElement('div');
  const root = createRoot(container, { onCaughtError() {} });
  const show = (locale) =>
    act(async () =>
      root.render(
        <StrictMode>
          <Boundary>
            <Suspense fallback="wait">
              <MessageProvider locale={locale} components={{ b: 'b' }}>
                <Message id="hi" />
                <Status />
              </MessageProvider>
            </Suspense>
          </Boundary>
        </StrictMode>,
      ),
    );
  const arrive = (locale) => act(async () => loads[locale].resolve({ hi: `{#b}${locale}!{/b}` }));
  const fail = (locale) => act(async () => loads[locale].reject(new Error('offline')));
  return { container, errors, show, arrive, fail };
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ type: error.type });
  render = () => this.state.type ?? this.props.children;
}

test('the old locale stays until the new one is there, and elements are kept', async () => {
  const { container, errors, show, arrive } = setUp();
  await show('en-US');
  const bold = container.firstChild;
  await show(['ar-EG', 'en']);
  expect(container.innerHTML).toBe('<b>Hi</b> en ltr…');
  await arrive('ar');
  expect([container.innerHTML, errors]).toEqual(['<b>ar!</b> ar rtl', []]);
  expect(container.firstChild).toBe(bold);
});

test('a slow locale does not overtake a later choice', async () => {
  const { container, show, arrive } = setUp();
  for (const locale of ['en', 'pl', 'ar']) await show(locale);
  await arrive('ar');
  await arrive('pl');
  expect(container.textContent).toBe('ar! ar rtl');
});

test('the first locale suspends', async () => {
  const { container, show, arrive } = setUp();
  await show('pl');
  expect(container.textContent).toBe('wait');
  await arrive('pl');
  expect(container.textContent).toBe('pl! pl ltr');
});

test('if the first locale fails, the fallback shows while it is tried again', async () => {
  const { container, errors, show, arrive, fail } = setUp();
  await show('pl');
  await fail('pl');
  expect([container.textContent, errors]).toEqual(['Hi en ltr', ['load-failed']]);
  await arrive('pl');
  expect(container.textContent).toBe('pl! pl ltr');
});

test('a failed switch falls back, and choosing the locale again retries', async () => {
  const { container, show, arrive, fail } = setUp();
  for (const locale of ['en', 'pl']) await show(locale);
  await fail('pl');
  expect(container.textContent).toBe('Hi en ltr');
  for (const locale of ['en', 'pl']) await show(locale);
  await arrive('pl');
  expect(container.textContent).toBe('pl! pl ltr');
});

test.for([[['pl']], [['en', 'pl']]])(
  'what a strict onError throws reaches an error boundary: %j',
  async ([locales]) => {
    const { container, show, fail } = setUp({
      onError(error) {
        throw error;
      },
    });
    for (const locale of locales) await show(locale);
    await fail('pl');
    expect(container.textContent).toBe('load-failed');
    // React 18 has no `onCaughtError`, and logs what a boundary catches.
    if (version.startsWith('18.')) complaints.mockClear();
  },
);

test.for([
  ['en-US-u-hc-h23', {}, '3/4/2026 18:00'],
  ['en-GB', {}, '3/4/2026 6:00 PM'],
  ['en-GB', { regionalFormats: true }, '04/03/2026 18:00'],
  [['fy', 'en-GB'], { regionalFormats: true }, '04/03/2026 18:00'],
  [new Intl.Locale('en-GB-u-nu-arab'), { regionalFormats: true }, '٠٤/٠٣/٢٠٢٦ ١٨:٠٠'],
])(
  '%s with %j has its own formats, also while the next locale loads',
  async ([locale, options, text]) => {
    const hi = '.local $at = {|2026-03-04T18:00:00|} {{{$at :date length=short} {$at :time}}}';
    const locales = { en: { hi }, pl: () => new Promise(() => {}) };
    const { container, show } = setUp({ locales, bidiIsolation: 'none', ...options });
    const shown = () => container.textContent.replace(/\s/g, ' ');
    await show('en');
    await show(locale);
    expect(shown()).toBe(`${text} en ltr`);
    await show('pl');
    expect(shown()).toBe(`${text} en ltr…`);
  },
);

test('without a provider, the error says what is missing', () => {
  const { Message } = createMessageContext(createCatalog({ locales: { en: {} } }));
  expect(() => renderToString(<Message id="a" />)).toThrow('MessageProvider');
});

/** Renders the built packages in a process with a zone of its own. */
const inProcess = (TZ, flags, script) =>
  execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], {
    env: { ...process.env, TZ },
    cwd: import.meta.dirname,
    encoding: 'utf8',
  });

const moment = new Date('2026-01-01T12:00Z');

test.for([
  [undefined, '12:00', '17:30'],
  ['Asia/Tokyo', '21:00', '21:00'],
])(
  'hydration agrees with a server in another zone, with timeZone %s',
  async ([timeZone, before, after]) => {
    const options = { sourceLocale: 'de', locales: { de: { at: '{$t :time}' } } };
    const container = document.createElement('div');
    container.innerHTML = inProcess(
      'Pacific/Chatham',
      [],
      `import { createCatalog } from '../../../dist/create-catalog.js';
    import { createMessageContext } from '@mf2kit/react';
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    const { MessageProvider, Message } = createMessageContext(createCatalog(${JSON.stringify(options)}));
    const message = h('p', null, h(Message, { id: 'at', values: { t: new Date(${+moment}) } }));
    process.stdout.write(renderToString(h(MessageProvider, ${JSON.stringify({ locale: 'de', timeZone })}, message)));`,
    );
    expect(container.textContent).toBe(before);

    const { MessageProvider, Message } = createMessageContext(createCatalog(options));
    const onRecoverableError = vi.fn();
    const app = (
      <MessageProvider locale="de" timeZone={timeZone}>
        <p>
          <Message id="at" values={{ t: moment }} />
        </p>
      </MessageProvider>
    );
    await act(async () => void hydrateRoot(container, app, { onRecoverableError }));
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual([after, []]);
  },
);

test('the server entry runs in the React of server components, which has no context', () => {
  const output = inProcess(
    'UTC',
    ['--conditions=react-server'],
    `import { createCatalog } from '../../../dist/create-catalog.js';
    import { Message } from '@mf2kit/react/server';
    import * as React from 'react';
    const translator = createCatalog({ locales: { en: { a: '{#b}x{/b}' } } }).get('en');
    const [{ type, props }] = Message({ translator, id: 'a', components: { b: 'strong' } });
    process.stdout.write([typeof React.createContext, type, props.children].join());`,
  );
  expect(output).toBe('undefined,strong,x');
});
