import { beforeEach, expect, test, vi } from 'vitest';
import { settings, shared } from '../catalog.js';
import * as client from '../index.js';
import * as server from '../index.server.js';

const request = vi.hoisted(() => ({}));
vi.mock('../catalog.js', () => import('../test-support/catalog.js'));
vi.mock('next/root-params', () => ({ lang: () => request.segment() }));
vi.mock('next/headers.js', () => ({
  headers: async () => ((request.isDynamic = true), new Headers(request.headers)),
  cookies: async () => (
    (request.isDynamic = true),
    { get: (name) => ({ value: request.cookies[name] }) }
  ),
}));

const { getTranslator } = server;
const at = new Date('2026-01-01T12:00Z');

beforeEach(() => {
  Object.assign(request, { segment: async () => 'pl', headers: {}, cookies: {}, isDynamic: false });
  delete settings.timeZoneCookie;
  delete shared.onError;
  vi.unstubAllEnvs();
});

test('server and client components can import the same names', () => {
  expect(Object.keys(server).sort()).toEqual(Object.keys(client).sort());
});

test('the segment gives the locale, and the page stays static', async () => {
  request.headers = { 'x-mf2-locale': 'ar' };
  const t = await getTranslator();
  expect([t('a.name'), t('b.time', { at }), request.isDynamic]).toEqual([
    'a in pl',
    '21:00',
    false,
  ]);
  expect(server.generateStaticParams()[3]).toEqual({ lang: 'pt-BR' });
});

test('a segment that is no locale is not found', async () => {
  request.segment = async () => 'robots.txt';
  await expect(getTranslator()).rejects.toThrow('404');
});

const inAction = () => {
  throw new Error('Not supported in an action');
};

test.for([
  [inAction, { 'x-mf2-locale': 'pl', 'accept-language': 'pt' }, 'ar', 'pl'],
  [inAction, { 'x-mf2-locale': '../x', 'accept-language': 'pt' }, 'ar', 'ar'],
  [async () => undefined, { 'accept-language': 'pt' }, 'xx', 'pt-BR'],
  [async () => undefined, {}, undefined, 'en'],
])(
  'with no segment, %$: the proxy, then the cookie, then the browser',
  async ([segment, headers, cookie, locale]) => {
    Object.assign(request, { segment, headers, cookies: { NEXT_LOCALE: cookie } });
    expect((await getTranslator()).locale).toBe(locale);
  },
);

test('a given locale and zone win, and leave the next request its own', async () => {
  const t = await getTranslator({ locale: 'pl-PL', timeZone: 'UTC' });
  expect([t.locale, t('b.time', { at })]).toEqual(['pl', '12:00']);
  expect((await getTranslator())('b.time', { at })).toBe('21:00');
  expect((await getTranslator({ locale: 'ar-EG' })).locale).toBe('ar');
});

test.for([
  ['Europe/Warsaw', 'Europe/Warsaw'],
  ['Nowhere', 'Asia/Tokyo'],
  [undefined, 'Asia/Tokyo'],
])('with the cookie %s, server and client use %s', async ([cookie, timeZone]) => {
  settings.timeZoneCookie = 'zone';
  request.cookies = { zone: cookie };
  expect((await getTranslator()).timeZone).toBe(timeZone);
  expect((await server.MessageProvider({})).props.timeZone).toBe(timeZone);
});

test.for([
  [['a'], ['a.name', 'a.marked']],
  [['b.time'], ['b.time']],
  [[], []],
  [undefined, ['a.name', 'a.marked', 'b.time']],
])('the namespaces %j hand over %j', async ([namespaces, ids]) => {
  const { props } = await server.MessageProvider({ namespaces });
  expect(props.messages.flatMap(({ messages }) => Object.keys(messages))).toEqual(ids);
});

test('a missing message is reported in a running app, and stops a build', async () => {
  shared.onError = vi.fn();
  const t = await getTranslator();
  expect(t('a.gone')).toBe('{a.gone}');
  expect(shared.onError.mock.calls).toMatchObject([[{ type: 'missing-message', id: 'a.gone' }]]);
  vi.stubEnv('NEXT_PHASE', 'phase-production-build');
  expect(() => t('a.gone')).toThrow('There is no message "a.gone"');
  expect(t('b.time', {})).toBe('{$at}');
});
