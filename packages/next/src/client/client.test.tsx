import { pickNamespaces } from 'mf2kit/packed';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { load, settings } from '../catalog.js';
import { LocaleLink, Message, MessageProvider, switchLocale } from '../index.js';

vi.mock('../catalog.js', () => import('../test-support/catalog.js'));
vi.mock('next/navigation.js', () => ({ usePathname: () => '/pl/a' }));
afterEach(() => {
  settings.basePath = '';
  vi.unstubAllGlobals();
});

const polish = await load('pl');

test("a provider adds to the one above it, in that one's zone", () => {
  const app = (
    <MessageProvider messages={pickNamespaces(polish, ['a'])} timeZone="Europe/Warsaw">
      <MessageProvider messages={pickNamespaces(polish, ['b'])}>
        <Message id="a.name" />{' '}
        <Message id="b.time" values={{ at: new Date('2026-01-01T12:00Z') }} />
      </MessageProvider>
    </MessageProvider>
  );
  expect(renderToStaticMarkup(app)).toBe('a in pl 13:00');
});

test("a message's components win over the shared ones", () => {
  const app = (
    <MessageProvider messages={polish}>
      <Message id="a.marked" components={{ i: 'u' }} />
    </MessageProvider>
  );
  expect(renderToStaticMarkup(app)).toBe('<strong>1</strong><u>2</u>');
});

test.for([
  [<Message id="a.name" />, 'needs a MessageProvider'],
  [<MessageProvider namespaces={['a']} />, 'in a server component'],
])('a misplaced component says what it needs: %$', ([node, reason]) => {
  expect(() => renderToStaticMarkup(node)).toThrow(reason);
});

test('a link to another locale has the base path', () => {
  settings.basePath = '/shop';
  expect(renderToStaticMarkup(<LocaleLink locale="ar" />)).toContain('href="/shop/ar/a"');
});

test.for([
  ['', '/pl', '/ar'],
  ['', '/pl/a/pl?b=/pl#c', '/ar/a/pl?b=/pl#c'],
  ['/shop', '/shop/pl/a', '/shop/ar/a'],
  ['', '/plain#a', 'the same address'],
  ['', '//other.example/a', 'the same address'],
])('under "%s", switchLocale goes from %s to %s', ([basePath, from, to]) => {
  const site = 'https://site.example';
  const visits = [];
  settings.basePath = basePath;
  vi.stubGlobal('document', {});
  vi.stubGlobal('location', {
    href: site + from,
    assign: (address) => visits.push(address.replace(site, '')),
    reload: () => visits.push('the same address'),
  });
  switchLocale('ar');
  expect(visits).toEqual([to]);
  expect(document.cookie).toContain(`NEXT_LOCALE=ar; path=${basePath || '/'};`);
});

test('switchLocale refuses a locale that the catalogue lacks', () => {
  expect(() => switchLocale('de; domain=x')).toThrow('is not one of en, pl, ar, pt-BR');
});
