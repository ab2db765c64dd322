import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

const check = (files, args = ['l'], options = {}) =>
  mf2(['check', ...args], { cwd: folderWith(files), ...options });

const good = {
  'l/en.json': '{"a": "Hi {$name}", "b": "Bye"}',
  'l/pl.yaml': 'a: Hej {$name}\nb: Pa\n',
};
const gap = { ...good, 'l/pl.yaml': 'a: Hej {$name}\n' };
const faulty = { ...good, 'l/pl.yaml': 'a: Hej {$name}\nb: x {horse :number}\n' };

test('a good catalogue gives only its coverage', async () => {
  expect(await check(good)).toEqual({
    code: 0,
    stderr: '',
    stdout: '0 errors, 0 warnings\nen  2/2  100%\npl  2/2  100%\n',
  });
});

test('a warning fails only with --strict', async () => {
  expect(await check(gap)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('pl  1/2   50%'),
  });
  expect((await check(gap, ['l', '--strict'])).code).toBe(1);
});

test.for([
  ['{|horse| :number}', 'string and number'],
  [
    '.input {$xs @type=|integer vector[3]|} {{{$xs :intl:range}}}',
    'integer vector[3] and number vector[2]',
  ],
])('the type error of %s is one exact line on standard error', async ([source, types]) => {
  const { code, stderr } = await check({
    'l/en.json': JSON.stringify({ a: '', b: source }, null, 2),
  });
  const [line, place] = stderr.split('\n');
  expect([code, line]).toEqual([1, `Type error: Cannot convert between ${types} on line 3`]);
  expect(place).toMatch(/^l.en\.json:3:\d+ error type-error$/);
});

test('colour is for terminals', async () => {
  expect((await check(faulty)).stderr).not.toContain('\x1b');
  expect((await check(faulty, ['l'], { isTTY: true })).stderr).toContain('\x1b[1;31merror');
});

test('--format json', async () => {
  const { stdout, stderr, code } = await check(faulty, ['l', '--format', 'json']);
  expect([code, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    diagnostics: [
      { rule: 'type-error', severity: 'error', id: 'b', locale: 'pl', line: 2, column: 7 },
    ],
    coverage: [{ locale: 'en' }, { locale: 'pl', translated: 2, total: 2 }],
  });
});

test('--format github escapes what would end an annotation', async () => {
  const files = { 'a,b/en.json': '{"a": "{1 :number select=|5%\\n::error::|}"}' };
  const [first, second] = (await check(files, ['a,b', '--format', 'github'])).stdout.split('\n');
  expect(first).toMatch(/^::error file=a%2Cb\/en\.json,line=1,col=26,title=bad-option::.*5%25/);
  expect(second).toBe('1 error, 0 warnings');
});

test('--format sarif', async () => {
  const { version, runs } = JSON.parse((await check(faulty, ['l', '--format', 'sarif'])).stdout);
  const physicalLocation = {
    artifactLocation: { uri: 'l/pl.yaml' },
    region: { startLine: 2, startColumn: 7 },
  };
  expect(version).toBe('2.1.0');
  expect(runs[0].results).toMatchObject([
    { ruleId: 'type-error', level: 'error', locations: [{ physicalLocation }] },
  ]);
  expect(runs[0].tool.driver.rules.map(({ id }) => id)).toContain('type-error');
});

test('a report of many diagnostics is still one JSON document', async () => {
  const en = JSON.stringify(Object.fromEntries(Array.from({ length: 2500 }, (_, id) => [id, ''])));
  const { stdout } = await check({ 'l/en.json': en, 'l/pl.json': '{}' }, ['l', '--format', 'json']);
  expect(JSON.parse(stdout).diagnostics).toHaveLength(2500);
});

test('one file is compared with its counterpart, whose own faults are left out', async () => {
  const files = {
    'l/en/mail.json': '{"a": "{$name}", "b": "{"}',
    'l/en/shop.json': '{"z": ""}',
    'l/pl/mail.json': '{"a": "{$nmae}", "b": "B"}',
    'l/pl/shop.json': '{}',
  };
  const { diagnostics, coverage } = JSON.parse(
    (await check(files, ['l/pl/mail.json', '--format', 'json'])).stdout,
  );
  expect(diagnostics).toMatchObject([{ rule: 'extra-variable', id: 'mail.a' }]);
  expect(coverage).toEqual([{ locale: 'pl', translated: 2, total: 2 }]);
});

test("a file that is a locale's only one still lacks the other files' messages", async () => {
  const files = {
    'l/en/mail.json': '{"a": ""}',
    'l/en/shop.json': '{"z": ""}',
    'l/pl/mail.json': '{"a": ""}',
  };
  expect((await check(files, ['l/pl'])).stderr).toContain('pl has no message "shop.z"');
});

test('two catalogues do not mix', async () => {
  const files = {
    'a/en.json': '{"x": "{$n}"}',
    'b/en.json': '{"x": ""}',
    'b/pl.json': '{"x": ""}',
  };
  expect(await check(files, ['a', 'b'])).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('en  2/2'),
  });
});

test('the configuration gives the catalogue, the source locale, plugins and severities', async () => {
  const config = {
    catalog: 'l',
    sourceLocale: 'pl',
    plugins: ['./p.mjs'],
    rules: { 'missing-message': 'error' },
  };
  const files = {
    'mf2.config.json': JSON.stringify(config),
    'p.mjs': 'export default { f: () => ({ type: "string" }) };',
    'l/pl.json': '{"a": "{:f}"}',
    'l/en.json': '{}',
  };
  expect(await check(files, [])).toMatchObject({
    code: 1,
    stdout: '1 error, 0 warnings\npl  1/1  100%\nen  0/1    0%  1 missing\n',
  });
});

test('a file that gives no locale is a warning, which fails --strict', async () => {
  expect(await check({ ...good, 'l/german.json': '{}' }, ['l', '--strict'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/german\.json:1:1 warning unread-file/),
  });
});

test.for([
  ['no path', good, [], 'Name a folder or a file'],
  ['a path that is not there', good, ['nope'], 'nope'],
  ['an unknown format', good, ['l', '--format', 'xml'], 'Allowed choices'],
  [
    'a source locale with no file',
    good,
    ['l', '--source-locale', 'de'],
    'no messages in the source locale de',
  ],
  [
    'a misspelt rule',
    { ...good, 'mf2.config.json': '{"rules": {"bad-opton": "off"}}' },
    ['l'],
    'did you mean bad-option?',
  ],
  ['broken JSON', { ...good, 'l/de.json': '{"a": ' }, ['l'], 'bad-catalog-file'],
  [
    'a legacy code page',
    { ...good, 'l/de.json': Buffer.from('{"a": "\xe4"}', 'latin1') },
    ['l'],
    'de.json:1',
  ],
  [
    'a broken source file that one file is compared with',
    { ...good, 'l/en.json': '{"a": ' },
    ['l/pl.yaml'],
    'en.json:1',
  ],
])('%s exits with 2', async ([, files, args, text]) => {
  expect(await check(files, args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(text),
  });
});
