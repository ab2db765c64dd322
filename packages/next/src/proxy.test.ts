import { NextRequest } from 'next/server.js';
import { afterEach, expect, test, vi } from 'vitest';
import { settings } from './catalog.js';
import { proxy } from './proxy.js';

vi.mock('./catalog.js', () => import('./test-support/catalog.js'));
afterEach(() => (settings.basePath = ''));

const SITE = 'https://site.example';

function ask(path, headers = {}, nextConfig = {}) {
  const init = { headers: { host: 'site.example', ...headers }, nextConfig };
  return proxy(new NextRequest(SITE + path, init)).headers;
}

const polish = { 'accept-language': 'de, pl;q=0.8' };
const arabicCookie = { ...polish, cookie: 'NEXT_LOCALE=ar' };

test.for([
  ['/', {}, '/en'],
  ['/', polish, '/pl'],
  ['/a/b?c=d', polish, '/pl/a/b?c=d'],
  ['/plain', {}, '/en/plain'],
  ['/apiary', {}, '/en/apiary'],
  ['/v1.2/notes', {}, '/en/v1.2/notes'],
  ['/a', arabicCookie, '/ar/a'],
  ['/a', { ...polish, cookie: 'NEXT_LOCALE=//other.example' }, '/pl/a'],
  ['/PT-br/a', arabicCookie, '/pt-BR/a'],
  ['/a', { ...arabicCookie, referer: `${SITE}/pt-BR/b` }, '/pt-BR/a'],
  ['/a', { ...arabicCookie, referer: `${SITE}/b` }, '/ar/a'],
  ['/a', { ...arabicCookie, referer: 'https://other.example/pt-BR/b' }, '/ar/a'],
  ['/a', { referer: 'https://public.example/pl', 'sec-fetch-site': 'same-origin' }, '/pl/a'],
  ['/a', { referer: 'no address' }, '/en/a'],
  ['//other.example/a', {}, '/en//other.example/a'],
])('%s with %j leads to %s', ([path, headers, expected]) => {
  const answer = ask(path, headers);
  expect(answer.get('location')).toBe(SITE + expected);
  expect(answer.get('cache-control')).toContain('private');
});

test.for([
  '/api',
  '/api/a',
  '/_next/image',
  '/__nextjs_font/a',
  '/.well-known/a',
  '/robots.txt',
  '/images/a.png',
  '/opengraph-image',
])('%s is left alone', (path) => {
  expect(ask(path, polish).get('location')).toBe(null);
});

test("the path's locale wins, and is passed on to actions and route handlers", () => {
  const answer = ask('/pt-BR/feed.xml', { ...arabicCookie, 'x-mf2-locale': 'pl' });
  expect(answer.get('location')).toBe(null);
  expect(answer.get('x-middleware-request-x-mf2-locale')).toBe('pt-BR');
});

test('basePath and trailingSlash are kept', () => {
  settings.basePath = '/shop';
  const config = { basePath: '/shop', trailingSlash: true };
  const leadsTo = (path, headers) => ask(path, headers, config).get('location');
  expect(leadsTo('/shop/', polish)).toBe(`${SITE}/shop/pl/`);
  expect(leadsTo('/shop/a/', { referer: `${SITE}/shop/ar/` })).toBe(`${SITE}/shop/ar/a/`);
  expect(leadsTo('/shop/pl/a/', {})).toBe(null);
});
