import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

const PLIKI =
  '.input {$n :number} .match $n one {{{$n} plik}} few {{{$n} pliki}} * {{{$n} plików}}';
const format = (args, files = {}, options = {}) =>
  mf2(['format', ...args], { cwd: folderWith(files), ...options });
const printed = (text) => ({ stdout: `${text}\n`, stderr: '', code: 0 });

test.for([
  [[PLIKI, 'n=22', '--locale', 'pl'], '22 pliki'],
  [['{$a} {$b} {$c} {$d}', 'a=007', 'b=1.50', 'c=1e3', 'd=+48'], '007 1.50 1e3 +48'],
  [['{$a} {$b}', 'a=1234.5', 'b=12345678901234567891'], '1,234.5 12,345,678,901,234,567,891'],
  [['{$a :number maximumFractionDigits=20}', 'a=0.12345678901234567891'], '0.12345678901234567891'],
  [['[{$a}] [{$b}] {$__proto__}', 'a=', '$b=x=y', '__proto__=z'], '[] [x=y] z'],
  [['{$u.name} {$n}', '--values', '{"u": {"name": "1 \\" 2"}, "n": 1}', 'n=2'], '1 " 2 2'],
  [['{$n :number}', '--values', '{"n": 9007199254740993}'], '9,007,199,254,740,993'],
  [
    [
      '{$t :time}',
      't=2026-01-01T12:00:00Z',
      '--locale',
      'de_DE.UTF-8',
      '--time-zone',
      'asia/tokyo',
    ],
    '21:00',
  ],
  [['{$t :time}', 't=2026-01-01T12:00:00Z', '--locale', 'de', '--time-zone', '+05:30'], '17:30'],
  [['{$x}', 'x=a', '--bidi', 'default'], '\u2068a\u2069'],
  [['{$x :intl:list}', '--values', '{"x": ["a", "b"]}'], 'a and b'],
  [['--', '-5 °C'], '-5 °C'],
  [[''], ''],
])('%j', async ([args, text]) => {
  expect(await format(args)).toEqual(printed(text));
});

test('--parts prints JSON', async () => {
  const { stdout } = await format(['a{#b n=$n/}', 'n=12345678901234567891', '--parts']);
  expect(JSON.parse(stdout)).toEqual([
    { type: 'text', value: 'a' },
    { type: 'markup', kind: 'standalone', name: 'b', options: { n: '12345678901234567891' } },
  ]);
});

describe('an error in the message is exit 1', () => {
  test('it stands under its line, and the fallback is still printed', async () => {
    expect(await format(['x\n日本 {$n :numbr}', 'n=1'])).toEqual({
      stdout: 'x\n日本 {$n}\n',
      stderr: expect.stringMatching(
        /^error unknown-function .*\n  2 \| 日本 \{\$n :numbr\}\n    \| {6}\^{11} did you mean :number\?\n$/,
      ),
      code: 1,
    });
  });

  test('a syntax error in a file has the place in that file, and nothing is printed', async () => {
    const result = await format(['--file', 'a.txt'], { 'a.txt': 'x\r\n{a b}' });
    expect(result).toEqual({
      stdout: '',
      stderr: expect.stringMatching(/^a.txt:2:4 error syntax-error /),
      code: 1,
    });
  });

  test('only a terminal gets colour, and it gets no control character of the user', async () => {
    const args = ['\x1b[2J{$x}'];
    const terminal = await format(args, {}, { isTTY: true });
    expect(terminal.stderr).toContain('\x1b[1;31m');
    expect(terminal.stdout + terminal.stderr).not.toContain('\x1b[2J');
    expect(await format(args)).toMatchObject({
      stdout: '\x1b[2J{$x}\n',
      stderr: expect.not.stringContaining('\x1b'),
    });
  });
});

test.for([
  [[], 'Give a message'],
  [['Hello', 'world'], 'Expected name=value, not "world"'],
  [['x', '--values', '{a}'], '--values is not JSON'],
  [['x', '--values', '[1]'], 'must be a JSON object'],
  [['x', '--locale', 'english'], '"english" is not a locale'],
  [['x', '--locale', 'xx'], '"xx" is not a known language'],
  [['x', '--time-zone', 'Europe/Warsow'], 'did you mean Europe/Warsaw?'],
  [['x', '--bidi', 'auto'], 'none, default'],
  [['x', '--plugin', './absent.js'], 'neither a file nor'],
  [['x', '--config', 'absent.json'], 'absent.json: There is no such file'],
  [['--file', 'absent.mf2'], 'absent.mf2: There is no such file'],
  [['--file', 'a', '--id', 'b'], 'cannot be used with'],
  [['--id', 'a'], '--id needs --catalog'],
  [['--catalog', '.'], '--catalog needs --id'],
  [['--catalog', '.', '--id', 'a'], 'no catalogue files'],
])('%j is unusable', async ([args, message]) => {
  expect(await format(args)).toEqual({
    stdout: '',
    stderr: expect.stringContaining(message),
    code: 2,
  });
});

describe('a catalogue', () => {
  const files = {
    'en.json': '{"hello": "Hi", "bad": "Fine", "only": "English", "g": {"a": ""}}',
    'pl.json': '{\n"hello": "\\"Cze\\u015bć\\" {$name}",\n"bad": "a}"}',
    'de.yaml': 'hello: a\nhello: b',
  };

  test.for([
    ['hello', 'pl_PL', ['name=Ada'], '"Cześć" Ada\n', /^$/, 0],
    ['hello', 'fr', [], 'Hi\n', /^note: .*no locale fr, so en/, 0],
    ['hello', 'pl', [], '"Cześć" {$name}\n', /^pl.json:2:26 error unresolved-variable/, 1],
    ['bad', 'pl', [], 'Fine\n', /^pl.json:3:10 error syntax-error/, 1],
    ['only', 'pl', [], 'English\n', /^error missing-message .*pl has no message "only"/, 1],
    ['helo', 'en', [], '{helo}\n', /did you mean hello\?/, 1],
    ['g', 'en', [], '{g}\n', /it is a group, with messages such as g.a/, 1],
    ['hello', 'fr', ['--source-locale', 'ja'], '', /no locale fr; set .* one of de, en, pl/, 2],
    ['hello', 'de', [], '', /^de.yaml:2:1 error bad-catalog-file/, 2],
  ])('%s in %s with %j', async ([id, locale, values, stdout, stderr, code]) => {
    const result = await format(
      ['--catalog', '.', '--id', id, '--locale', locale, ...values],
      files,
    );
    expect(result).toEqual({ stdout, stderr: expect.stringMatching(stderr), code });
  });

  test.for([
    ['en-GB', [], '3/4/2026 3:00 PM'],
    ['en-GB', ['--regional-formats'], '04/03/2026 15:00'],
    ['en-US-u-hc-h23', [], '3/4/2026 15:00'],
  ])('a message of en in %s with %j is %s', async ([locale, flags, text]) => {
    const en = JSON.stringify({ at: '{$at :date length=short} {$at :time}' });
    const args = ['--catalog', '.', '--id', 'at', '--locale', locale, 'at=2026-03-04T15:00'];
    expect(await format([...args, ...flags], { 'en.json': en })).toEqual(printed(text));
  });

  test('the configuration gives its place, the source locale and plugins, and flags win', async () => {
    const plugin = (text) =>
      `export default { 'x:f': () => ({ type: 'string', toString: () => '${text}' }) }`;
    const project = {
      'app/x.json': '{"catalog": "i18n", "sourceLocale": "pl", "plugins": ["./a.mjs"]}',
      'app/a.mjs': plugin('a'),
      'b.mjs': plugin('b'),
      'app/i18n/pl.yaml': 'm: pl {:x:f}',
      'app/i18n/de.yaml': 'm: de {:x:f}',
    };
    const args = ['--config', 'app/x.json', '--id', 'm'];
    expect(await format(args, project)).toEqual(printed('pl a'));
    expect(await format([...args, '--source-locale', 'de', '--plugin', 'b.mjs'], project)).toEqual(
      printed('de b'),
    );
  });

  test.for(['ar', 'de', 'en', 'en-GB', 'ja', 'pl', 'uk'])(
    'the example formats in %s',
    async (locale) => {
      const cwd = fileURLToPath(new URL('../../../../examples/catalog', import.meta.url));
      const values = ['name=Ada', 'count=22', 'amount=9.5', 'date=2026-03-01', 'gender=female'];
      for (const id of [
        'greeting',
        'cart.items',
        'cart.total',
        'cart.delivery',
        'shared',
        'terms',
      ]) {
        const result = await mf2(['format', '--id', id, '--locale', locale, ...values], { cwd });
        expect(result).toEqual({
          stdout: expect.stringMatching(/^[^{}]{5,}$/),
          stderr: '',
          code: 0,
        });
      }
    },
  );
});
