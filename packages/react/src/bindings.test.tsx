// @vitest-environment happy-dom
import { act, createRef, lazy, memo, Suspense, version } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BINDINGS } from './test-support/bindings.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const complaints = vi.spyOn(console, 'error');
afterEach(() => expect(complaints.mock.calls.splice(0)).toEqual([]));

test('React has the version that this run is for', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19');
});

function mount() {
  const container = document.createElement('div');
  const root = createRoot(container);
  return { container, show: (node) => act(async () => root.render(node)) };
}

describe.for(BINDINGS)('%s', ([, bind]) => {
  const components = {
    b: 'strong',
    br: <br />,
    link: <a href="/terms">Terms</a>,
    icon: memo(({ options }) => <i>{options.name}</i>),
    box: ({ children, options }) => <span title={Object.keys(options).length}>{children}</span>,
    raw: <span dangerouslySetInnerHTML={{ __html: 'c' }} />,
  };
  const values = { user: <u>Ada</u>, people: [<u>Ada</u>, 'Bo', <s>Cy</s>], n: 1000 };

  test.for([
    ['<p> {$n}', '&lt;p&gt; 1,000'],
    ['Hi {$user}, {$user}', 'Hi <u>Ada</u>, <u>Ada</u>'],
    ['Hi {$user :string}', 'Hi <u>Ada</u>'],
    ['.input {$user :string} {{Hi {$user}}}', 'Hi <u>Ada</u>'],
    ['.local $who = {$user :string} {{{#b}{$who}{/b}}}', '<strong><u>Ada</u></strong>'],
    ['{$people :intl:list}', '<u>Ada</u>, Bo, and <s>Cy</s>'],
    ['{#b}a {#link}b{/link}{/b}{#br/}', '<strong>a <a href="/terms">b</a></strong><br/>'],
    ['{#link/}', '<a href="/terms">Terms</a>'],
    ['{#box}{#icon name=star/}{/box}', '<span title="0"><i>star</i></span>'],
    ['{#link href=x}a{/link}{#b style=x}b{/b}', '<a href="/terms">a</a><strong>b</strong>'],
    ['{#script}a{/script}', 'a', 'bad-markup'],
    ['{#link}a{#link}b{/link}{/link}', '<a href="/terms">ab</a>', 'bad-markup'],
    ['{#raw/}', '<span>c</span>'],
  ])('%s', ([source, html, ...types]) => {
    const { Provider, Message, errors } = bind({ m: source });
    const app = (
      <Provider>
        <Message id="m" values={values} components={components} />
      </Provider>
    );
    expect([renderToStaticMarkup(app), errors]).toEqual([html, types]);
  });

  test.for(['br', 'raw'])('a translation that fills %s does not make React throw', (name) => {
    const { Provider, Message } = bind({ m: `Before {#${name}}inside{/${name}}` });
    const app = (
      <Provider components={components}>
        <Message id="m" />
      </Provider>
    );
    expect(renderToStaticMarkup(app)).toMatch(/^Before .*inside$/);
  });

  test('an element among the values is isolated as text is', () => {
    const { Provider, Message } = bind({ m: '{$user}' }, { bidiIsolation: 'default' });
    const app = (
      <Provider>
        <Message id="m" values={values} />
      </Provider>
    );
    expect(renderToStaticMarkup(app)).toBe('\u2068<u>Ada</u>\u2069');
  });

  test("a message's components win over the provider's, for that message alone", () => {
    const { Provider, Message } = bind({ m: '{#a}1{/a}{#b}2{/b}' });
    const app = (
      <Provider components={{ a: 'i', b: 'b' }}>
        <Message id="m" components={{ a: 'u' }} />
        <Message id="m" />
      </Provider>
    );
    expect(renderToStaticMarkup(app)).toBe('<u>1</u><b>2</b><i>1</i><b>2</b>');
  });

  test("a message's onError takes the place of the app's", () => {
    const { Provider, Message, errors } = bind({ m: '{$gone}{#gone/}' });
    const own = [];
    renderToStaticMarkup(
      <Provider>
        <Message id="m" onError={({ type }) => own.push(type)} />
      </Provider>,
    );
    expect([own, errors]).toEqual([['unresolved-variable', 'bad-markup'], []]);
  });

  test("the provider's zone wins over the app's, and messages follow its props", async () => {
    const { Provider, Message } = bind(
      { m: '{#b}{$at :time hour12=false}{/b}' },
      { timeZone: 'UTC' },
    );
    const { container, show } = mount();
    const message = <Message id="m" values={{ at: new Date('2026-01-01T12:00Z') }} />;
    const [bold, italic] = [{ b: 'b' }, { b: 'i' }];
    for (const [timeZone, shared, html] of [
      ['Asia/Tokyo', bold, '<b>21:00</b>'],
      ['Europe/Warsaw', bold, '<b>13:00</b>'],
      ['Europe/Warsaw', italic, '<i>13:00</i>'],
    ]) {
      await show(
        <Provider timeZone={timeZone} components={shared}>
          {message}
        </Provider>,
      );
      expect(container.innerHTML).toBe(html);
    }
  });

  test('an element keeps its ref and its handlers', async () => {
    const { Provider, Message } = bind({ m: '{#go}Go{/go}' });
    const [ref, onClick] = [createRef(), vi.fn()];
    await mount().show(
      <Provider>
        <Message id="m" components={{ go: <button ref={ref} onClick={onClick} /> }} />
      </Provider>,
    );
    await act(async () => ref.current.click());
    expect([ref.current.textContent, onClick.mock.calls.length]).toEqual(['Go', 1]);
  });

  test('a component from React.lazy stays one, and loads only if a message uses it', async () => {
    const { Provider, Message } = bind({ m: '{#used}a{/used}' });
    const loadUnused = vi.fn();
    const used = lazy(async () => ({ default: ({ children }) => <b>{children}</b> }));
    const { container, show } = mount();
    await show(
      <Provider components={{ used, unused: lazy(loadUnused) }}>
        <Suspense>
          <Message id="m" />
        </Suspense>
      </Provider>,
    );
    expect([container.innerHTML, loadUnused.mock.calls]).toEqual(['<b>a</b>', []]);
  });

  test('without a provider, the error says what is missing', () => {
    const { Message } = bind({ m: '' });
    expect(() => renderToStaticMarkup(<Message id="m" />)).toThrow('MessageProvider');
  });
});
