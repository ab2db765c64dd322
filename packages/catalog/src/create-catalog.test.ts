import { intlFunctions } from '@mf2kit/functions-intl';
import { describe as describeError, parseMessage } from '@mf2kit/parser';
import { defineMessage } from '@mf2kit/runtime/compiled';
import fc from 'fast-check';
import { createCatalog as createWiredCatalog } from 'mf2kit/create-catalog';
import { describe, expect, test, vi } from 'vitest';
import { createCatalog } from './create-catalog.js';

const FILES = '.input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}';

function setUp(locales, options = {}, create = createWiredCatalog) {
  const errors = [];
  const catalog = create({
    locales,
    bidiIsolation: 'none',
    onError: (error) => errors.push(error),
    ...options,
  });
  const reported = () =>
    errors.splice(0).map(({ type, locale, id }) => [type, locale, id].join(' ').trim());
  return { catalog, errors, reported };
}

describe('fallback', () => {
  const locales = {
    en: {
      a: 'en',
      b: 'en',
      c: 'en',
      broken: 'en',
      empty: 'en',
      files: FILES,
      hopeless: '{',
      n: '{$n}',
    },
    pt: { a: 'pt', b: 'pt', broken: '.match {{x}}', empty: '', hopeless: 3 },
    pt_BR: { a: 'pt-BR', b: null },
    'en-IN': {},
  };

  test.for([
    ['a', undefined, 'pt-BR', []],
    ['b', undefined, 'pt', []],
    ['c', undefined, 'en', ['missing-message pt-BR c']],
    ['broken', undefined, 'en', ['invalid-message pt broken']],
    ['empty', undefined, '', []],
    [
      'hopeless',
      undefined,
      '{hopeless}',
      ['invalid-message pt hopeless', 'invalid-message en hopeless'],
    ],
    ['toString', undefined, '{toString}', ['missing-message pt-BR toString']],
    ['c', { fallbackIds: ['a'] }, 'en', ['missing-message pt-BR c']],
    [
      'x',
      { fallbackIds: ['y', 'b', 'z'], defaultMessage: 'd' },
      'pt',
      ['missing-message pt-BR x', 'missing-message pt-BR y'],
    ],
    ['x', { defaultMessage: FILES }, '0 files', ['missing-message pt-BR x']],
    ['x', { defaultMessage: '' }, '', ['missing-message pt-BR x']],
    ['x', { defaultMessage: '{' }, '{x}', ['missing-message pt-BR x', 'invalid-message en x']],
    // Zero is "one" in Portuguese.
    ['files', undefined, '0 files', ['missing-message pt-BR files']],
  ])('%s with %j is %j, every time', ([id, options, text, errors]) => {
    const { catalog, reported } = setUp(locales);
    for (let time = 0; time < 2; time++) {
      expect(catalog.get('pt-BR').format(id, { n: 0 }, options)).toBe(text);
      expect(reported()).toEqual(errors);
    }
  });

  test("an inherited message has the region's numbers", () => {
    expect(setUp(locales).catalog.get('en-IN').format('n', { n: 1234567 })).toBe('12,34,567');
  });

  test('a locale that the catalogue lacks gets the source locale', () => {
    const { catalog, errors } = setUp(locales);
    const { locale, dir, format } = catalog.get('ar');
    expect([locale, dir, format('a'), errors]).toEqual(['en', 'ltr', 'en', []]);
  });

  test('has reports nothing, and parts end in a fallback', () => {
    const { catalog, errors } = setUp(locales);
    const { has, formatToParts } = catalog.get('pt');
    expect([has('c'), has('hopeless'), has('x'), errors]).toEqual([true, false, false, []]);
    expect(formatToParts('a')).toEqual([{ type: 'text', value: 'pt' }]);
    expect(formatToParts('x')).toEqual([{ type: 'fallback', source: 'x' }]);
  });

  test('any id in any data gives a string', () => {
    fc.assert(
      fc.property(
        fc.object(),
        fc.oneof(fc.string(), fc.constant(undefined), fc.integer()),
        (en, id) => {
          const { format } = setUp({ en }).catalog.get('en');
          for (const each of [id, ...Object.keys(en)]) expect(format(each)).toBeTypeOf('string');
        },
      ),
    );
  });
});

describe('the option fallbacks', () => {
  const locales = {
    en: { a: 'en', b: 'en' },
    'zh-HK': {},
    'zh-TW': async () => ({ a: 'TW' }),
    es: { a: 'es' },
  };

  test('a named locale is loaded, and fills a gap before the source', async () => {
    const { catalog, reported } = setUp(locales, { fallbacks: { zh_HK: ['zh_TW'] } });
    expect(catalog.isLoaded('zh-HK')).toBe(false);
    const { format } = await catalog.load('zh-HK');
    expect([format('a'), format('b')]).toEqual(['TW', 'en']);
    expect(reported()).toEqual(['missing-message zh-HK a', 'missing-message zh-HK b']);
  });

  test('without it, a sibling is not used', async () => {
    expect((await setUp(locales).catalog.load('zh-HK')).format('a')).toBe('en');
  });

  test('it also serves a locale that the catalogue lacks', () => {
    const { negotiate } = setUp(locales, { fallbacks: { gl: ['es'], 'zh-MO': ['zh-TW'] } }).catalog;
    expect(['gl-ES,en;q=0.5', 'zh-MO', 'zh-HK'].map(negotiate)).toEqual(['es', 'zh-TW', 'zh-HK']);
  });

  test('one that leads to no locale is refused', () => {
    expect(() => setUp(locales, { fallbacks: { 'zh-HK': ['zh-CN'] } })).toThrow(
      /fallback zh-CN of zh-HK is not in locales/,
    );
  });
});

describe('the option fallbackOnError', () => {
  const locales = {
    en: { hi: 'Welcome, {$name}', two: '{$name} {$other}', files: FILES },
    de: {
      hi: 'Willkommen, {$Name}',
      two: '{$Name} {$other}',
      files: '.input {$N :number} .match $N one {{Datei}} * {{Dateien}}',
      only: 'Nur {$Name}',
      good: 'Hallo {$name}',
    },
    'de-AT': { hi: 'Servus {$name :nope}' },
  };

  test.for([
    ['de', 'hi', {}, 'Welcome, Ada', ['unresolved-variable de hi']],
    ['de-AT', 'hi', {}, 'Welcome, Ada', ['unknown-function de-AT hi']],
    ['de', 'good', {}, 'Hallo Ada', []],
    ['de', 'only', {}, 'Nur {$Name}', ['unresolved-variable de only']],
    ['de', 'only', { defaultMessage: 'Only {$name}' }, 'Only Ada', ['unresolved-variable de only']],
    [
      'de',
      'x',
      { fallbackIds: ['hi'] },
      'Welcome, Ada',
      ['missing-message de x', 'unresolved-variable de hi'],
    ],
    [
      'de',
      'two',
      {},
      'Ada {$other}',
      ['unresolved-variable de two', 'unresolved-variable de two', 'unresolved-variable en two'],
    ],
  ])('%s %s with %j is %j', ([locale, id, options, text, errors]) => {
    const { catalog, reported } = setUp(locales, { fallbackOnError: true });
    const { format, formatToParts } = catalog.get(locale);
    expect([format(id, { name: 'Ada' }, options), reported()]).toEqual([text, errors]);
    const parts = formatToParts(id, { name: 'Ada' }, options);
    expect([parts.map((part) => part.value ?? `{${part.source}}`).join(''), reported()]).toEqual([
      text,
      errors,
    ]);
  });

  test('a failed selector falls back, though its text looks whole', () => {
    const { format } = setUp(locales, { fallbackOnError: true }).catalog.get('de');
    expect(format('files', { n: 1 })).toBe('1 file');
  });

  test("when the values fail in every locale, the user's language stays", () => {
    const { catalog, reported } = setUp(locales, { fallbackOnError: true });
    expect([catalog.get('de').format('hi'), reported()]).toEqual([
      'Willkommen, {$Name}',
      ['unresolved-variable de hi'],
    ]);
  });

  test('it is off by default', () => {
    expect(setUp(locales).catalog.get('de').format('hi', { name: 'Ada' })).toBe(
      'Willkommen, {$Name}',
    );
  });
});

test.for([
  ['empty', 'Save', ['missing-message es empty']],
  ['none', 'Save', ['missing-message es none']],
  ['object', 'Save', ['missing-message es object']],
  ['meant', '', []],
  ['both', '', []],
  ['extra', '{extra}', ['missing-message es extra']],
])("with emptyTranslations: 'missing', %s is %j", ([id, text, errors]) => {
  const en = { empty: 'Save', none: 'Save', object: 'Save', meant: 'Save', both: '' };
  const es = { empty: '', none: null, object: { message: '' }, meant: '{{}}', both: '', extra: '' };
  const { catalog, reported } = setUp({ en, es }, { emptyTranslations: 'missing' });
  expect([catalog.get('es').format(id), reported()]).toEqual([text, errors]);
});

describe('the forms of messages', () => {
  test.for([
    ['flat', { 'a.b': 'x' }],
    ['nested', { a: { b: 'x' } }],
    ['beside a message called a', { a: 'y', 'a.b': 'x' }],
    ['a message object', { a: { b: { message: 'x', description: 'y' } } }],
    ['a defaultMessage object', { 'a.b': { defaultMessage: 'x' } }],
    ['a data model', { a: { b: parseMessage('{x}') } }],
    ['compiled text', { 'a.b': () => 'x' }],
    ['a module', { [Symbol.toStringTag]: 'Module', default: { 'a.b': 'x' }, other: 1 }],
    ['beside a group called default', { default: { 'a.b': 'y' }, 'a.b': 'x' }],
  ])('%s', ([, en]) => {
    const { catalog, errors } = setUp({ en }, {}, createCatalog);
    expect([catalog.get('en').format('a.b'), errors]).toEqual(['x', []]);
  });

  test('source needs a parser, and is parsed once, on first use', () => {
    const bare = setUp({ en: { a: '{x}' } }, {}, createCatalog);
    expect(bare.catalog.get('en').format('a')).toBe('{a}');
    expect(bare.errors[0].message).toMatch(/no parse option/);

    const parse = vi.fn(parseMessage);
    const { catalog } = setUp({ en: { a: '{x}', b: '{y}' }, pl: {} }, { parse }, createCatalog);
    for (const locale of ['en', 'pl', 'en']) catalog.get(locale).format('a');
    expect(parse.mock.calls).toEqual([['{x}']]);
  });

  test('a compiled locale keeps its functions and languages, and loads alone', async () => {
    const files = defineMessage('en', 'files', parseMessage(FILES), {
      number: intlFunctions.number,
    });
    const en = vi.fn();
    const fr = Object.assign(async () => ({ default: { files } }), { hasFallbacks: true });
    const { catalog, errors } = setUp({ en, fr }, {}, createCatalog);
    expect((await catalog.load('fr')).format('files', { n: 0 })).toBe('0 files');
    expect([catalog.isLoaded('fr'), en.mock.calls, errors]).toEqual([true, [], []]);
  });
});

describe('loading', () => {
  test('concurrent requests share each load, and keep their own locale and zone', async () => {
    const pl = vi.fn(async () => ({ at: 'o {$t :time}' }));
    const ar = vi.fn();
    const { catalog } = setUp({ en: async () => ({ at: 'at {$t :time hour12=false}' }), pl, ar });
    const requests = [
      ['pl', 'Asia/Tokyo'],
      ['en', 'UTC'],
      ['pl-PL', 'Atlantic/Cape_Verde'],
    ];
    const translators = await Promise.all(
      requests.map(([locale, timeZone]) => catalog.load(locale, { timeZone })),
    );
    const t = new Date('2026-01-01T12:00Z');
    expect(translators.map(({ format }) => format('at', { t }))).toEqual([
      'o 21:00',
      'at 12:00',
      'o 11:00',
    ]);
    expect([pl.mock.calls.length, ar.mock.calls.length]).toEqual([1, 0]);
  });

  test.for([
    ['rejects', () => Promise.reject(new Error('offline')), /failed to load: offline/],
    ['throws', () => JSON.parse(''), /failed to load/],
    ['gives nothing', async () => {}, /is undefined, not messages/],
  ])('a loader that %s is reported, and tried again', async ([, failing, message]) => {
    for (const hasFallbacks of [false, true]) {
      const ar = Object.assign(vi.fn(async () => ({ a: 'ar' })).mockImplementationOnce(failing), {
        hasFallbacks,
      });
      const { catalog, errors } = setUp({ en: async () => ({ a: 'en' }), ar });
      const first = await catalog.load('ar');
      const second = await catalog.load('ar');
      expect([first, second].map((t) => [t.locale, t.dir, t.format('a')])).toEqual([
        ['en', 'ltr', 'en'],
        ['ar', 'rtl', 'ar'],
      ]);
      expect(errors).toMatchObject([
        { type: 'load-failed', locale: 'ar', message: expect.stringMatching(message) },
      ]);
    }
  });

  test('get does not wait, and says so', () => {
    const { catalog, errors } = setUp({ en: { a: 'en' }, pl: () => ({ a: 'pl' }) });
    expect([catalog.isLoaded('pl'), catalog.get('pl').format('a')]).toEqual([false, 'en']);
    expect(errors).toMatchObject([
      { type: 'load-failed', suggestion: 'await catalog.load("pl") first' },
    ]);
  });
});

describe('errors', () => {
  test('an error in a message has its id, locale and position', () => {
    const { catalog, errors } = setUp({ en: {}, pl: { a: 'x\n{$y}', b: 'x {' } });
    for (const id of ['a', 'b']) catalog.get('pl').format(id);
    expect(errors.map((error) => describeError(error))).toMatchObject([
      { type: 'unresolved-variable', id: 'a', locale: 'pl', position: { line: 2 } },
      {
        tags: ['invalid-message', 'catalog-error', 'error'],
        id: 'b',
        locale: 'pl',
        causes: [{ type: 'syntax-error' }],
      },
    ]);
    expect(errors[0]).toMatchObject({ id: 'a', locale: 'pl' });
  });

  test('the nearest onError is used, and may throw', () => {
    const { catalog, errors } = setUp({ en: {} });
    const onError = vi.fn();
    const strict = (error) => {
      throw error;
    };
    const { format } = catalog.get('en', { onError });
    format('a');
    expect(() => format('b', {}, { onError: strict })).toThrow('has no message "b"');
    expect([errors.length, onError.mock.calls.length]).toEqual([0, 1]);
  });

  test('without onError, each error is warned once', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { format } = createWiredCatalog({ locales: { en: { a: '{$x}' } } }).get('en');
    for (const id of ['a', 'b', 'a', 'b']) format(id);
    expect(warn.mock.calls.map(([error]) => error.id)).toEqual(['a', 'b']);
    warn.mockRestore();
  });

  test.for([
    [{ english: {} }, /"english" is not a locale/],
    [{ en: {}, pt_BR: {}, 'pt-br': {} }, /pt-BR is given twice/],
    [{ 'en-US': {} }, /source locale en is not in locales.*one of en-US/],
    [{ en: Promise.resolve({}) }, /is a promise.*a function that loads one/],
    [{ en: './en.json' }, /is "\.\/en.json", not messages/],
  ])('the locales %j are refused', ([locales, message]) => {
    expect(() => createCatalog({ locales })).toThrow(message);
  });
});
