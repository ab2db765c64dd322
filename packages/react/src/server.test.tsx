import { createCatalog } from 'mf2kit/create-catalog';
import { memo } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { Message } from './server.js';

const complaints = vi.spyOn(console, 'error');
afterEach(() => expect(complaints.mock.calls.splice(0)).toEqual([]));

const Icon = memo(({ options }) => <i>{options.name}</i>);
const components = {
  b: 'strong',
  br: <br />,
  link: <a href="/terms">Terms</a>,
  icon: Icon,
  box: ({ children }) => <span>{children}</span>,
  raw: <span dangerouslySetInnerHTML={{ __html: '&copy;' }} />,
};
const values = {
  user: <u>Ada</u>,
  list: [<s>a</s>, ', ', <s>b</s>],
  object: { a: 1 },
  type: Icon,
  n: 1000,
};

test.for([
  ['<p> {$n}', '&lt;p&gt; 1,000'],
  ['', ''],
  [
    '{#b}a {#link}b{/link}{/b}{#br/}{#b}c{/b}',
    '<strong>a <a href="/terms">b</a></strong><br/><strong>c</strong>',
  ],
  ['{#link/}', '<a href="/terms">Terms</a>'],
  ['{#box}{#icon name=star/}{#icon name=$n/}{/box}', '<span><i>star</i><i>1000</i></span>'],
  ['{$user} {#b}{$user}{$user}{/b}', '<u>Ada</u> <strong><u>Ada</u><u>Ada</u></strong>'],
  ['{$list}', '<s>a</s>, <s>b</s>'],
  [
    '{#link href=x key=y}a{/link}{#b style=x dangerouslySetInnerHTML=y}b{/b}',
    '<a href="/terms">a</a><strong>b</strong>',
  ],
  ['{#raw}a{/raw}', '<span>&copy;</span>a'],
  ['{#script}a{/script}{#__proto__/}', 'a', 'bad-markup', 'bad-markup'],
  ['{#b}a', 'a', 'bad-markup'],
  [
    '{#link}a{#link}b{/link}{/link}{#link}c{/link}',
    '<a href="/terms">ab</a><a href="/terms">c</a>',
    'bad-markup',
  ],
  ['{#br}a{/br}', '<br/>a', 'bad-markup'],
  ['{$object}{$type}', '{\ufffd}{\ufffd}', 'bad-operand', 'bad-operand'],
])('%s', ([source, html, ...types]) => {
  const errors = [];
  const onError = (error) => errors.push(error);
  const translator = createCatalog({
    locales: { en: { m: source } },
    bidiIsolation: 'none',
    onError,
  }).get('en');
  expect(
    renderToStaticMarkup(
      <Message translator={translator} id="m" values={values} components={components} />,
    ),
  ).toBe(html);
  expect(errors).toMatchObject(types.map((type) => ({ type, id: 'm', locale: 'en' })));
});
