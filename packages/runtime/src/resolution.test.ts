import { runInNewContext } from 'node:vm';
import { MessageFormat as BareMessageFormat } from './index.js';
import { parseMessage } from '@mf2kit/parser';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MessageFormat, partsOf, run } from './test-support/run.js';

class User {
  get name() {
    return 'Kat';
  }
  greet() {}
}

test.for([
  ['{$user.name}', { user: new User() }, 'Kat'],
  ['{$name}', new User(), 'Kat'],
  ['{$a.b}', { 'a.b': 'flat', a: { b: 'nested' } }, 'flat'],
  ['{$list.1} of {$list.length}', { list: ['a', 'b'] }, 'b of 2'],
  ['{$\u00e9}', { 'e\u0301': 'x' }, 'x'],
  ['{$a.\u00e9}', { a: { 'e\u0301': 'x' } }, 'x'],
  ['{$a}', Object.assign(Object.create(null), { a: 'x' }), 'x'],
  ['{$__proto__}', JSON.parse('{"__proto__":"own"}'), 'own'],
  ['{$a} {$b} {$c}', { a: '', b: 0, c: false }, ' 0 false'],
  ['{$n} {$big}', { n: 1234.5, big: 10n ** 20n }, '1,234.5 100,000,000,000,000,000,000'],
  ['{$url}', { url: new URL('file:///a') }, 'file:///a'],
])('%s finds its value: %#', ([source, values, text]) => {
  expect(run(source, values)).toMatchObject({ text, types: [] });
});

test.for([
  ['{$user.constructor}', { user: new User() }],
  ['{$user.greet}', { user: new User() }],
  ['{$user.__proto__}', { user: runInNewContext('({})') }],
  ['{$a}', Object.create({ a: 'inherited' })],
  ['{$a.b}', { a: null }],
  ['{$a}', { a: undefined }],
  ['{$length}', 'text'],
  ['{$a}', null],
])('%s has no value: %#', ([source, values]) => {
  expect(run(source, values)).toMatchObject({ text: source, types: ['unresolved-variable'] });
});

test('a polluted Object.prototype gives no value, option or function', () => {
  const pollution = { role: 'admin', minimumFractionDigits: '2', evil: () => ({ type: 'x' }) };
  const message = new MessageFormat('en', '{$role} {1 :number} {:evil}', { bidiIsolation: 'none' });
  Object.assign(Object.prototype, pollution);
  let text;
  try {
    text = message.format({}, () => {});
  } finally {
    for (const name of Object.keys(pollution)) delete Object.prototype[name];
  }
  expect(text).toMatch(/^\{\$role\} 1(\.00)? \{:evil\}$/);
});

test('a declaration is evaluated once, and only if it is needed', () => {
  const calls = [];
  const log = (_context, _options, operand) => (
    calls.push(`${operand}`),
    { type: 'x', toString: () => 'x' }
  );
  const source =
    '.local $a = {a :log} .local $b = {b :log} .local $c = {$a :log o=$a} {{{$a}{$c}{$a}{$c}}}';
  expect(run(source, {}, { functions: { log } }).text).toBe('xxxx');
  expect(calls).toEqual(['a', 'x']);
});

test('a declared null is read once', () => {
  const get = vi.fn(() => null);
  run('.input {$a} {{{$a}{$a}}}', Object.defineProperty({}, 'a', { get }));
  expect(get).toHaveBeenCalledOnce();
});

test.for([
  ['{$v9999}', '{$v# :offset add=1}', '10,000'],
  ['{$v9999}', '{$v#}', '1'],
  ['{$v9999}', '{1 :number minimumFractionDigits=$v# maximumFractionDigits=$v#}', '1.0'],
  ['{#b o=$v9999}', '{$v#}', ''],
])('10,000 chained declarations work: %s of %s', ([pattern, link, text]) => {
  const chain = Array.from(
    { length: 9999 },
    (_, index) => `.local $v${index + 1} = ${link.replaceAll('#', index)}`,
  );
  expect(run(`.local $v0 = {$n} ${chain.join(' ')} {{${pattern}}}`, { n: 1 })).toMatchObject({
    text,
    types: [],
  });
});

test('a failure at the head of 10,000 declarations leaves a fallback', () => {
  const chain = Array.from(
    { length: 9999 },
    (_, index) => `.local $v${index + 1} = {$v${index} :number}`,
  );
  expect(run(`${chain.join(' ')} {{{$v9999}}}`).text).toBe('{$v9999}');
});

test('an option without a value is left out and reported', () => {
  const { text, types, errors } = run('{1 :number minimumFractionDigits=$digits}');
  expect([text, types]).toEqual(['1', ['unresolved-variable', 'bad-option']]);
  expect(errors[1].cause).toBe(errors[0]);
});

test('attributes reach neither the function nor the output', () => {
  const keys = (_context, options) => ({ type: 'x', toString: () => Object.keys(options).join() });
  expect(run('{:keys a=1 u:id=x u:dir=ltr @b=2}', {}, { functions: { keys } }).text).toBe('a');
});

test('markup has its resolved options in parts, and no text', () => {
  const source = '.local $n = {5 :number} {{{#a href=$url n=$n u:id=x}go{/a}}}';
  expect(run(source, { url: '/a' }).text).toBe('go');
  expect(partsOf(source, { url: '/a' })).toEqual([
    { type: 'markup', kind: 'open', name: 'a', id: 'x', options: { href: '/a', n: 5 } },
    { type: 'text', value: 'go' },
    { type: 'markup', kind: 'close', name: 'a' },
  ]);
});

test('changing a part does not change the next result', () => {
  const message = new MessageFormat('en', '{#a href=x}');
  message.formatToParts()[0].options.href = 'changed';
  expect(message.formatToParts()[0].options).toEqual({ href: 'x' });
});

test('an object is kept whole in parts', () => {
  const element = { props: {} };
  expect(partsOf('{$icon}', { icon: element })[0].value).toBe(element);
});

test.for([
  ['en', {}, '{$s} {$n}', '\u2068a\u2069 1'],
  ['he', {}, '{$s} {$n}', '\u2068a\u2069 \u20671\u2069'],
  ['az-Arab', {}, '{$n :integer}', `\u2067${(1).toLocaleString('az-Arab')}\u2069`],
  ['ar-Latn', {}, '{$n}', (1).toLocaleString('ar-Latn')],
  ['en', { dir: 'rtl' }, '{$n}', '\u20661\u2069'],
  ['en', { dir: 'auto' }, '{$n}', '\u20661\u2069'],
  ['en', {}, '{$n :number u:dir=ltr} {$n :number u:dir=inherit}', '\u20661\u2069 1'],
  ['en', {}, '.input {$s :string u:dir=rtl} {{{$s :string}}}', '\u2067a\u2069'],
  ['en', {}, '.input {$s :string u:dir=ltr} {{{$s :string}}}', 'a'],
  ['en', {}, '{$none}', '\u2068{$none}\u2069'],
])('the default bidi strategy in %s %j for %s', ([locale, options, source, text]) => {
  const message = new MessageFormat(locale, source, options);
  const values = { s: 'a', n: 1 };
  expect(message.format(values, () => {})).toBe(text);
  const isolates = message
    .formatToParts(values, () => {})
    .filter(({ type }) => type === 'bidiIsolation');
  expect(isolates.map(({ value }) => value)).toEqual(text.match(/[\u2066-\u2069]/g) ?? []);
});

test.for([
  ['en_US', 'en-US'],
  ['PT-br', 'pt-BR'],
  ['de_DE.UTF-8', 'de-DE'],
  ['de_DE@euro', 'de-DE'],
  [' zh_hant_tw ', 'zh-Hant-TW'],
  ['sr_RS@latin', 'sr-Latn-RS'],
  ['ar-EG-u-nu-latn', 'ar-EG-u-nu-latn'],
  [new Intl.Locale('fr-CA'), 'fr-CA'],
  [['de_AT', 'en'], 'de-AT'],
])('the locale %j is %s', ([locale, canonical]) => {
  expect(partsOf('{a}', {}, { locale })[0].locale).toBe(canonical);
  expect(run('{1234.5 :number}', {}, { locale }).text).toBe((1234.5).toLocaleString(canonical));
});

test.for(['', 'english', 'not a locale', '12', 'en-', 'en--US', null])(
  'the locale %j is refused by name',
  (locale) => {
    expect(() => new MessageFormat(locale, 'a')).toThrow(
      expect.objectContaining({
        type: 'bad-locale',
        message: expect.stringContaining(`"${locale}"`),
      }),
    );
  },
);

test('without a locale, the host decides', () => {
  expect(new MessageFormat(undefined, '{1234.5 :number}', { bidiIsolation: 'none' }).format()).toBe(
    (1234.5).toLocaleString(),
  );
});

test('without onError, errors are warned, and the values stay out of the log', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  new MessageFormat('en', '{$a}').format({ secret: 'hunter2' });
  const { inspect } = await import('node:util');
  const logged = inspect(warn.mock.calls, { depth: null });
  expect(logged).toContain('$a has no value');
  expect(logged).not.toContain('hunter2');
});

test('an onError that throws is the strict mode, and no plugin can catch it', () => {
  const swallow = (context) => {
    try {
      context.onError('bad-option', 'Reported');
    } catch {}
    return { type: 'x', toString: () => 'x' };
  };
  const onError = vi.fn((error) => {
    throw error;
  });
  expect(() =>
    new MessageFormat('en', '{:swallow}{$a}', { functions: { swallow } }).format({}, onError),
  ).toThrow('Reported');
  expect(onError).toHaveBeenCalledOnce();
});

test('a message can be formatted again from within its own call', () => {
  const message = new MessageFormat('en', '.input {$n :number} {{{$n}{$inner}{$n}}}', {
    bidiIsolation: 'none',
  });
  const inner = { toString: () => message.format({ n: 2, inner: '-' }) };
  expect(message.format({ n: 1, inner })).toBe('12-21');
});

test('a nested call and a late report leave each call its own errors', () => {
  let late;
  const keep = (context) => ((late = context.onError), { type: 'x', toString: () => '' });
  const message = new MessageFormat('en', '{$a}{$inner}{:keep}{$b}', { functions: { keep } });
  const [outer, nested] = [[], []];
  const inner = {
    toString: () => message.format({ a: '', inner: '' }, ({ source }) => nested.push(source)),
  };
  message.format({ inner, b: '' }, ({ source }) => outer.push(source));
  late('bad-option', 'Too late');
  message.format({ a: '', inner: '', b: '' }, ({ source }) => outer.push(source));
  expect([outer, nested]).toEqual([['$a'], ['$b']]);
});

test('the runtime alone knows only the functions that it is given', () => {
  const types = [];
  expect(
    new BareMessageFormat('en', parseMessage('{1 :number}'), { bidiIsolation: 'none' }).format(
      {},
      ({ type }) => types.push(type),
    ),
  ).toBe('{|1|}');
  expect(types).toEqual(['unknown-function']);
});

test.for(['en', 'de', 'ja', 'ar-EG', 'fi', 'qaa'])(
  'with no functions, a bare number and date are as with them in %s',
  (locale) => {
    const model = parseMessage('{$n} {$d}');
    const values = { n: -12345.678, d: new Date('2024-05-01T03:04:00Z') };
    const options = { timeZone: 'Asia/Tokyo' };
    expect(new BareMessageFormat(locale, model, options).format(values)).toBe(
      new MessageFormat(locale, model, options).format(values),
    );
    expect(new BareMessageFormat(locale, model, options).formatToParts(values)).toEqual(
      new MessageFormat(locale, model, options).formatToParts(values),
    );
  },
);

test('the constructor checks a data model', () => {
  expect(() => new MessageFormat('en', parseMessage('.match $a * {{}}'))).toThrow(
    expect.objectContaining({ type: 'missing-selector-annotation' }),
  );
  expect(() => new MessageFormat('en', { type: 'message' })).toThrow(
    expect.objectContaining({ type: 'malformed-model' }),
  );
});
