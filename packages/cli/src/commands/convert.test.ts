import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

async function convert(files, args = 'in --out out', { from = 'mf1', ...options } = {}) {
  const cwd = typeof files === 'string' ? files : folderWith(files);
  const result = await mf2(['convert', '--from', from, ...args.split(' ')], { cwd, ...options });
  return { ...result, cwd, read: (path) => readFileSync(join(cwd, path), 'utf8') };
}

const one = (message) => ({ 'in/en.json': JSON.stringify({ id: message }) });
const FILES = '{n, plural, one {# file} other {# files}}';
const NEW_FILES = '.input {$n :number}\n.match $n\none {{{$n} file}}\n* {{{$n} files}}';

describe('files', () => {
  test('only the messages change: ids, order, nesting, descriptions and comments stay', async () => {
    const file = (hi, files) =>
      `{\r\n\t// Note\r\n\t"z": { "2": ${hi}, "1": "caf\\u00e9" },\r\n\t"a": { "defaultMessage": ${files}, "description": "{n} is a count" },\r\n}`;
    const { code, stdout, stderr, read } = await convert(
      { 'in/en/app.json': file('"Hi {name}"', `"${FILES}"`), 'in/pl.json': '{}' },
      'in --out out --verify',
    );
    expect(read('out/en/app.json')).toBe(file('"Hi {$name :string}"', JSON.stringify(NEW_FILES)));
    expect([code, stderr, read('out/pl.json')]).toEqual([0, '', '{}']);
    expect(stdout).toMatch(
      /^Wrote 3 messages in 2 files to out: 3 exact, 0 inexact, 0 carried over.\nVerified 3 messages in \d+ trials: no difference.\n0 errors, 0 warnings.\n$/,
    );
  });

  const block = (indent) => `|-\n${NEW_FILES.replace(/^/gm, indent)}`;
  test.for([
    [
      'a block for several lines',
      `g:\n  a: '${FILES}'\n  b: Hi {x}\n`,
      `g:\n  a: ${block('    ')}\n  b: "Hi {$x :string}"\n`,
    ],
    ['an anchor, once', `a: &x >-\n  ${FILES}\nb: *x\n`, `a: &x ${block('  ')}\nb: *x\n`],
    ['quotes before a comment', `a: '${FILES}' # c\n`, `a: ${JSON.stringify(NEW_FILES)} # c\n`],
    [
      'quotes before an indented comment',
      `a: '${FILES}'\n    # c\n`,
      `a: ${JSON.stringify(NEW_FILES)}\n    # c\n`,
    ],
    [
      'quotes inside braces',
      `g: {\n  a: '${FILES}'\n  }\n`,
      `g: {\n  a: ${JSON.stringify(NEW_FILES)}\n  }\n`,
    ],
    ['the last line break of a block', 'a: |\n  Hi {x}\nb: c\n', 'a: |\n  Hi {$x :string}\nb: c\n'],
  ])('YAML gets %s', async ([, before, after]) => {
    expect((await convert({ 'in/en.yaml': before })).read('out/en.yaml')).toBe(after);
  });

  test('UTF-16 is written as UTF-8', async () => {
    const { read } = await convert({ 'in/en.json': Buffer.from('\ufeff{"a":"é {x}"}', 'utf16le') });
    expect(read('out/en.json')).toBe('{"a":"é {$x :string}"}');
  });

  test.for([
    ['new.json', 'new.json'],
    ['new', 'new/en.json'],
  ])('one file goes to --out %s', async ([out, path]) => {
    expect((await convert(one('{x}'), `in/en.json --out ${out}`)).read(path)).toBe(
      '{"id":"{$x :string}"}',
    );
  });

  test('a file whose name gives no locale is converted for any', async () => {
    const source = '{n, plural, =0 {a} other {b}} {n, plural, one {c} other {d}}';
    const { read } = await convert(
      { 'messages.json': JSON.stringify({ source }) },
      'messages.json --out out --verify',
    );
    expect(read('out/messages.json')).toContain('.match $n_exact $n');
  });

  test('a file that is left out is named', async () => {
    const { stderr } = await convert({ ...one('x'), 'in/strings.json': '{}' });
    expect(stderr).toBe('note: in/strings.json is left out: its name gives no locale.\n');
  });

  test('one unreadable file stops all writing', async () => {
    const { code, stderr, cwd } = await convert({ ...one('x'), 'in/fr.json': '{"a": "b"\n"c"' });
    expect([code, existsSync(join(cwd, 'out'))]).toEqual([2, false]);
    expect(stderr).toMatch(
      /^in\/fr.json:2:1 error[^]*Nothing was written, because in\/fr.json cannot be read/,
    );
  });

  test('a target that cannot be written leaves nothing behind', async () => {
    const { code, stderr, cwd } = await convert({
      ...one('x'),
      'in/fr/a.json': '{}',
      'out/fr': 'a file',
    });
    expect([code, readdirSync(join(cwd, 'out'))]).toEqual([2, ['fr']]);
    expect(stderr).toContain('nothing was written');
  });
});

describe('the input', () => {
  test.for([
    'in --out in',
    'in --out link',
    'in/en.json --out in',
    'in/en.json --out in/../in/en.json',
  ])('is not overwritten by %s', async (args) => {
    const cwd = folderWith(one('{x}'));
    symlinkSync('in', join(cwd, 'link'));
    const { code, stderr, read } = await convert(cwd, args);
    expect([code, read('in/en.json')]).toEqual([2, '{"id":"{x}"}']);
    expect(stderr).toContain('use --in-place');
  });

  test('is overwritten by --in-place, through a link, and only once', async () => {
    const cwd = folderWith({ 'real.json': '{"a":"{x}","b":"\\\\"}', 'in/de.json': '{}' });
    symlinkSync('../real.json', join(cwd, 'in/en.json'));
    const converted = '{"a":"{$x :string}","b":"\\\\\\\\"}';
    const first = await convert(cwd, 'in --in-place');
    expect([
      first.code,
      first.read('real.json'),
      lstatSync(join(cwd, 'in/en.json')).isSymbolicLink(),
    ]).toEqual([0, converted, true]);
    const second = await convert(cwd, 'in --in-place');
    expect([second.code, second.read('real.json')]).toEqual([2, converted]);
    expect(second.stderr).toContain('already holds MF2');
  });
});

describe('reports', () => {
  test('a note has its file, line, id and place', async () => {
    const { code, stderr } = await convert({
      'in/fr.json': '{\n  "a": { "b": "\\"\\u00e9\\" {0}" }\n}',
    });
    expect([code, stderr.split('\n')]).toEqual([
      0,
      [
        'in/fr.json:2:27 warning renamed  "a.b": MF2 does not allow the name {0}, so it is now {$_0}; pass its value as _0.',
        '  2 |   "a": { "b": "\\"\\u00e9\\" {0}" }',
        '    |                           ^^^',
        '',
      ],
    ]);
  });

  test.for([
    ['{n, plural, one {x}}', '{n, plural, one {x}}', 'carried over as it is'],
    ['Hi {user.name}', 'Hi \\{user.name\\}', 'carried over as plain text'],
    ['{{name}}', '\\{\\{name\\}\\}', 'carried over as plain text'],
    ['The <body> of {page}', 'The <body> of {$page :string}', 'add --ignore-tag'],
    ['Hi {$name}', 'Hi {$name}', 'MF2 already'],
  ])(
    'the broken message %s is carried over, and the rest converts',
    async ([broken, carried, words]) => {
      const { code, stdout, stderr, read } = await convert({
        'in/en.json': JSON.stringify({ broken, good: '{x}' }),
      });
      expect([code, JSON.parse(read('out/en.json'))]).toEqual([
        1,
        { broken: carried, good: '{$x :string}' },
      ]);
      expect(stderr).toMatch(/^in\/en.json:1:\d+ error syntax-error {2}"broken": /);
      expect(stderr).toContain(words);
      expect(stdout).toContain('1 exact, 0 inexact, 1 carried over');
    },
  );

  test('a value that is no message is reported and kept', async () => {
    const { code, stderr, read } = await convert({ 'in/en.json': '{"a":[1],"b":"{x}"}' });
    expect([code, read('out/en.json')]).toEqual([1, '{"a":[1],"b":"{$x :string}"}']);
    expect(stderr).toContain('"a" is a list');
  });

  test('--verify lists a difference, and fails', async () => {
    const { code, stdout, stderr } = await convert(
      one('{n, number, ::scale/10}'),
      'in --out out --verify',
    );
    expect(stderr).toContain(
      'error differs  "id": With {"n":1234.5678} it printed "12,345.678" and now prints "1,234.568"',
    );
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('1 message with a difference, 0 of them without a warning'),
    ]);
  });

  test('a difference between the dialects is shown in three places, and counted in the rest', async () => {
    const { stderr } = await convert({
      'in/en.json': JSON.stringify({ ...Array(5).fill('<b>x</b>') }),
    });
    expect(stderr.match(/warning dialect-difference/g)).toHaveLength(3);
    expect(stderr).toContain('note: In 2 more messages: Tags become markup');
  });

  test.for([
    [false, 'Converting file 1 of 1: 1 message so far\n'],
    [true, 'Converting file 1 of 1: 1 message so far\r\x1b[K'],
  ])('a long run shows progress (terminal: %s)', async ([isTTY, expected]) => {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 3000));
    const { stderr } = await convert(one('x'), 'in --out out', { isTTY });
    clock.mockRestore();
    expect(stderr).toBe(expected);
  });
});

test.for([
  ['--dialect icu', '{n} <b>', '{$n} <b>'],
  ['--ignore-tag', '{n} <b>', '{$n :string} <b>'],
  ['--formats f.json', '{n, number, bytes}', '{$n :unit unit=byte}'],
])('%s', async ([flags, source, expected]) => {
  const formats = '{"number": {"bytes": {"style": "unit", "unit": "byte"}}, "list": {}}';
  const { code, read } = await convert(
    { ...one(source), 'f.json': formats },
    `in --out out --verify ${flags}`,
  );
  expect([code, JSON.parse(read('out/en.json')).id]).toEqual([0, expected]);
});

test('--from draft', async () => {
  const files = { 'in/en/cats.mf2': 'match {$n :plural}\nwhen one {a cat}\nwhen * {cats}\n' };
  const { code, stdout, read } = await convert(files, 'in --out out --verify', { from: 'draft' });
  expect([code, read('out/en/cats.mf2')]).toEqual([
    0,
    '.input {$n :number}\n.match $n\none {{a cat}}\n* {{cats}}\n',
  ]);
  expect(stdout).toContain('no difference');
});

test.for([
  ['in', '{}', 'Name where to write'],
  ['in --out out --in-place', '{}', 'cannot be used with'],
  ['nowhere --out out', '{}', 'no such file or folder'],
  ['in/en.json --out en.yaml', '{}', 'must end in .json'],
  ['in --out f.json', '{}', 'must be a folder'],
  ['in --out out --from draft --dialect icu', '{}', 'only for --from mf1'],
  ['in --out out --formats none.json', '{}', 'no such file'],
  ['in --out out --formats f.json', '{', 'not JSON'],
  ['in --out out --formats f.json', '{"numbers": {}}', 'did you mean number?'],
  [
    'in --out out --formats f.json',
    '{"date": {"a": "long"}}',
    'The date style "a" must be an object',
  ],
  ['in --out out --formats f.json', '{"number": {"a": {"style": "x"}}}', 'Intl refuses'],
])('%s is refused (%s)', async ([args, formats, words]) => {
  const { code, stderr, cwd } = await convert({ ...one('x'), 'f.json': formats }, args);
  expect([code, stderr, existsSync(join(cwd, 'out'))]).toEqual([
    2,
    expect.stringContaining(words),
    false,
  ]);
});
