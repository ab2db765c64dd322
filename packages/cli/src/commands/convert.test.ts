import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

async function convert(files, args = 'src --out out', { from = 'mf1', ...options } = {}) {
  const cwd = typeof files === 'string' ? files : folderWith(files);
  const result = await mf2(['convert', '--from', from, ...args.split(' ')], { cwd, ...options });
  return { ...result, cwd, read: (path) => readFileSync(join(cwd, path), 'utf8') };
}

const one = (message) => ({ 'src/en.json': JSON.stringify({ id: message }) });
const FILES = '{n, plural, one {# file} other {# files}}';
const NEW_FILES = '.input {$n :number}\n.match $n\none {{{$n} file}}\n* {{{$n} files}}';

describe('files', () => {
  test('only the messages change: ids, order, nesting, descriptions and comments stay', async () => {
    const file = (hi, files) =>
      `{\r\n\t// Note\r\n\t"z": { "2": ${hi}, "1": "caf\\u00e9" },\r\n\t"a": { "defaultMessage": ${files}, "description": "{n} is a count" },\r\n}`;
    const { code, stdout, stderr, read } = await convert(
      { 'src/en/app.json': file('"Hi {name}"', `"${FILES}"`), 'src/pl.json': '{}' },
      'src --out out --verify',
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
      `g:\n  a: ${block('    ')}\n  b: Hi {$x :string}\n`,
    ],
    ['an anchor, once', `a: &x >-\n  ${FILES}\nb: *x\n`, `a: &x ${block('  ')}\nb: *x\n`],
    ['its comment', `a: '${FILES}' # c\n`, `a: ${block('  ').replace('|-', '|- # c')}\n`],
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
    expect((await convert({ 'src/en.yaml': before })).read('out/en.yaml')).toBe(after);
  });

  test('UTF-16 is written as UTF-8', async () => {
    const { read } = await convert({
      'src/en.json': Buffer.from('\ufeff{"a":"é {x}"}', 'utf16le'),
    });
    expect(read('out/en.json')).toBe('{"a":"é {$x :string}"}');
  });

  test.for([
    ['new.json', 'new.json'],
    ['new', 'new/en.json'],
  ])('one file goes to --out %s', async ([out, path]) => {
    expect((await convert(one('{x}'), `src/en.json --out ${out}`)).read(path)).toBe(
      '{"id":"{$x :string}"}',
    );
  });

  test.for([
    ['messages.json', 'for any locale', '$n_exact $n'],
    ['pl/sms.json', 'for any locale', '$n_exact $n'],
    ['messages.json --source-locale pl', 'for its locale', '$n'],
    ['pl/mail.json', 'for its locale', '$n'],
  ])('%s is converted %s', async ([args, , selectors]) => {
    const source = '{n, plural, =0 {a} other {b}} {n, plural, one {c} other {d}}';
    const { read } = await convert(
      { [args.split(' ')[0]]: JSON.stringify({ source }) },
      `${args} --out out.json --verify`,
    );
    expect(JSON.parse(read('out.json')).source).toContain(`.match ${selectors}\n`);
  });

  test('a file that is left out is named', async () => {
    const { stderr } = await convert({ ...one('x'), 'src/strings.json': '{}' });
    expect(stderr).toMatch(/^src\/strings.json:1:1 warning unread-file .*gives no locale/);
  });

  test('an empty file is named', async () => {
    const { stderr } = await convert({ ...one('x'), 'src/de.json': '' });
    expect(stderr).toMatch(/^src\/de.json:1:1 warning empty-file/);
  });

  test('one unreadable file stops all writing', async () => {
    const { code, stderr, cwd } = await convert({ ...one('x'), 'src/fr.json': '{"a": "b"\n"c"' });
    expect([code, existsSync(join(cwd, 'out'))]).toEqual([2, false]);
    expect(stderr).toMatch(
      /^src\/fr.json:2:1 error[^]*Nothing was written, because src\/fr.json cannot be read/,
    );
  });

  test('a target that cannot be written leaves nothing behind', async () => {
    const { code, stderr, cwd } = await convert({
      ...one('x'),
      'src/fr/a.json': '{}',
      'out/fr': 'a file',
    });
    expect([code, readdirSync(join(cwd, 'out'))]).toEqual([2, ['fr']]);
    expect(stderr).toContain('no file was changed');
  });
});

describe('the input', () => {
  test.for([
    'src --out src',
    'src --out link',
    'src/en.json --out src',
    'src/en.json --out src/../src/en.json',
  ])('is not overwritten by %s', async (args) => {
    const cwd = folderWith(one('{x}'));
    symlinkSync('src', join(cwd, 'link'));
    const { code, stderr, read } = await convert(cwd, args);
    expect([code, read('src/en.json')]).toEqual([2, '{"id":"{x}"}']);
    expect(stderr).toContain('use --in-place');
  });

  test('is overwritten by --in-place, through a link, and only once', async () => {
    const cwd = folderWith({ 'real.json': '{"a":"{x}","b":"\\\\"}', 'src/de.json': '{}' });
    symlinkSync('../real.json', join(cwd, 'src/en.json'));
    const converted = '{"a":"{$x :string}","b":"{{\\\\\\\\}}"}';
    const first = await convert(cwd, 'src --in-place');
    expect([
      first.code,
      first.read('real.json'),
      lstatSync(join(cwd, 'src/en.json')).isSymbolicLink(),
    ]).toEqual([0, converted, true]);
    const second = await convert(cwd, 'src --in-place');
    expect([second.code, second.read('real.json')]).toEqual([0, converted]);
    expect(second.stdout).toContain('2 already MF2');
  });
});

describe('reports', () => {
  test('a note has its file, line, id and place', async () => {
    const { code, stderr } = await convert({
      'src/fr.json': '{\n  "a": { "b": "\\"\\u00e9\\" {0}" }\n}',
    });
    expect([code, stderr.split('\n')]).toEqual([
      0,
      [
        'src/fr.json:2:27 warning renamed  "a.b": MF2 does not allow the name {0}, so it is now {$_0}; pass its value as _0.',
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
    ['Read <0>{x}</0>', 'Read <0>{x}</0>', '--dialect lingui'],
  ])(
    'the broken message %s is carried over, and the rest converts',
    async ([broken, carried, words]) => {
      const { code, stdout, stderr, read } = await convert({
        'src/en.json': JSON.stringify({ broken, good: '{x}' }),
      });
      expect([code, JSON.parse(read('out/en.json'))]).toEqual([
        1,
        { broken: carried, good: '{$x :string}' },
      ]);
      expect(stderr).toMatch(/^src\/en.json:1:\d+ error syntax-error {2}"broken": /);
      expect(stderr).toContain(words);
      expect(stdout).toContain('1 exact, 0 inexact, 1 carried over');
    },
  );

  test('a value that is no message is reported and kept', async () => {
    const { code, stderr, read } = await convert({ 'src/en.json': '{"a":1,"b":"{x}"}' });
    expect([code, read('out/en.json')]).toEqual([1, '{"a":1,"b":"{$x :string}"}']);
    expect(stderr).toContain('"a" is a number');
  });

  test('--verify lists a difference, and fails', async () => {
    const { code, stdout, stderr } = await convert(
      one('{n, number, ::scale/10}'),
      'src --out out --verify',
    );
    expect(stderr).toContain(
      'error differs  "id": With {"n":1234.5678} it printed "12,345.678" and now prints "1,234.568"',
    );
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('1 message with a difference, 0 of them without a warning'),
    ]);
  });

  test("another dialect's reading is not reported", async () => {
    const { stderr } = await convert(one('<b>{n}</b> {n, number, ::percent} {d, date}'));
    expect(stderr).toBe('');
  });

  test('a repeated warning is shown in three places, and in all with --all', async () => {
    const files = { 'src/en.json': JSON.stringify({ ...Array(5).fill('{0}') }) };
    const { stderr, stdout } = await convert(files);
    expect(stderr.match(/warning renamed/g)).toHaveLength(3);
    expect(stderr).toContain('note: In 2 more messages: MF2 does not allow the name {0}');
    expect(stdout).toContain('5 warnings');
    const all = await convert(files, 'src --out out --all');
    expect(all.stderr.match(/warning renamed/g)).toHaveLength(5);
  });

  test('errors come last', async () => {
    const { stderr } = await convert({ 'src/en.json': '{"a": "{", "b": "{0}"}' });
    expect(stderr).toMatch(/warning renamed[^]*error syntax-error/);
  });

  test.for([
    [false, /^$/],
    [true, /Converting 1\/1…/],
  ])('a long run shows progress (terminal: %s)', async ([isTTY, expected]) => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 3000));
    const { stderr } = await convert(one('x'), 'src --out out', { isTTY });
    clock.mockRestore();
    expect(stderr).toMatch(expected);
  });
});

test('--bare-values says what it changes', async () => {
  const { stderr } = await convert(one('{year}'), 'src --out out --bare-values');
  expect(stderr).toContain('the year 2024 prints as 2,024');
});

test('--from i18next, with --context', async () => {
  const files = { 'src/en.json': '{"a":"A","a_x":"X","a_y":"Y","a_z":"Z"}' };
  const args = 'src --out out --verify --context x,y';
  const { code, read } = await convert(files, args, { from: 'i18next' });
  expect([code, JSON.parse(read('out/en.json'))]).toEqual([
    0,
    { a: '.input {$context :string}\n.match $context\nx {{X}}\ny {{Y}}\n* {{A}}', a_z: 'Z' },
  ]);
});

test.for([
  ['--dialect icu', '{n} <b>', '{$n} <b>'],
  ['--dialect lingui', '{n} <0/>', '{$n :string} {#_0 /}'],
  ['--bare-values', '{n}', '{$n}'],
  ['--ignore-tag', '{n} <b>', '{$n :string} <b>'],
  ['--formats f.json', '{n, number, bytes}', '{$n :unit unit=byte}'],
])('%s', async ([flags, source, expected]) => {
  const formats = '{"number": {"bytes": {"style": "unit", "unit": "byte"}}, "list": {}}';
  const { code, read } = await convert(
    { ...one(source), 'f.json': formats },
    `src --out out --verify ${flags}`,
  );
  expect([code, JSON.parse(read('out/en.json')).id]).toEqual([0, expected]);
});

test('--from draft', async () => {
  const files = { 'src/en/cats.mf2': 'match {$n :plural}\nwhen one {a cat}\nwhen * {cats}\n' };
  const { code, stdout, read } = await convert(files, 'src --out out --verify', { from: 'draft' });
  expect([code, read('out/en/cats.mf2')]).toEqual([
    0,
    '.input {$n :number}\n.match $n\none {{a cat}}\n* {{cats}}\n',
  ]);
  expect(stdout).toContain('no difference');
});

test.for([
  ['src', '{}', 'Name where to write'],
  ['src --out out --in-place', '{}', 'cannot be used with'],
  ['nowhere --out out', '{}', 'no such file or folder'],
  ['src/en.json --out en.yaml', '{}', 'must end in .json'],
  ['src --out f.json', '{}', 'must be a folder'],
  ['src --out out --from draft --dialect icu', '{}', 'only for --from mf1'],
  ['src --out out --formats none.json', '{}', 'no such file'],
  ['src --out out --formats f.json', '{', 'not JSON'],
  ['src --out out --formats f.json', '{"numbers": {}}', 'did you mean number?'],
  [
    'src --out out --formats f.json',
    '{"date": {"a": "long"}}',
    'The date style "a" must be an object',
  ],
  ['src --out out --formats f.json', '{"number": {"a": {"style": "x"}}}', 'Intl refuses'],
])('%s is refused (%s)', async ([args, formats, words]) => {
  const { code, stderr, cwd } = await convert({ ...one('x'), 'f.json': formats }, args);
  expect([code, stderr, existsSync(join(cwd, 'out'))]).toEqual([
    2,
    expect.stringContaining(words),
    false,
  ]);
});
