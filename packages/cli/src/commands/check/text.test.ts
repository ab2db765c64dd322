import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../../test-support/mf2.js';

function check(locales, args = [], options = {}) {
  const files = Object.entries(locales).map(([locale, messages]) => [
    `l/${locale}.json`,
    JSON.stringify(messages, null, 2),
  ]);
  return mf2(['check', 'l', ...args], { cwd: folderWith(Object.fromEntries(files)), ...options });
}

const numbered = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}`, text]));
const headlines = (stderr) => stderr.match(/^l.\S+ (error|warning) \S+/gm) ?? [];

// de and fr each have 30 errors, 30 warnings and 40 missing messages.
const translations = { ...numbered(60, 'Hallo'), ...numbered(30, '{$name} {$other}') };
const large = { en: numbered(100, 'Hi {$name}'), de: translations, fr: translations };

test('errors come last and are all named, and warnings are sampled', async () => {
  const { stderr, stdout, code } = await check(large);
  const rules = headlines(stderr).map((line) => line.split(' ').at(-1));
  expect(rules).toEqual([
    ...Array(3).fill('missing-variable'),
    ...Array(30).fill('extra-variable'),
  ]);
  expect(stderr.match(/^ {2}also in l.fr\.json:\d+:\d+$/gm)).toHaveLength(30);
  expect(stderr).toContain(
    '80  warning  missing-message\n60  warning  missing-variable\n60  error    extra-variable\n',
  );
  expect(stderr).toMatch(/134 warnings not shown\. .*--all.*--locale.*--quiet.*\n$/);
  expect([code, stdout.split('\n')]).toEqual([
    1,
    [
      '60 errors, 140 warnings',
      'en  100/100  100%',
      'de   60/100   60%  40 missing',
      'fr   60/100   60%  40 missing',
      '',
    ],
  ]);
});

test('--all shows each diagnostic on its own', async () => {
  const { stderr } = await check(large, ['--all']);
  expect(headlines(stderr)).toHaveLength(200);
  expect(stderr).not.toMatch(/also in|not shown/);
});

test('--quiet shows only errors, and warnings still fail --strict', async () => {
  expect(headlines((await check(large, ['--quiet'])).stderr).join()).not.toContain('warning');
  const gap = { en: { a: 'A' }, de: {} };
  expect(await check(gap, ['--quiet', '--strict'])).toMatchObject({ code: 1, stderr: '' });
});

test('--locale checks one locale, and shows all but a long list of missing messages', async () => {
  const { stderr, stdout } = await check(large, ['--locale', 'FR']);
  expect(headlines(stderr)).toHaveLength(60);
  expect(stderr).not.toContain('de.json');
  expect(stdout).toBe('30 errors, 70 warnings\nfr  60/100   60%  40 missing\n');
});

test('--locale with no such locale names the near ones', async () => {
  expect(await check({ en: {}, 'pt-BR': {} }, ['--locale', 'pt'])).toMatchObject({
    code: 2,
    stderr: 'error: There is no file for the locale pt, only for pt-BR.\n',
  });
});

test('the machine formats are complete, also with --quiet', async () => {
  const { stdout } = await check(large, ['--format', 'json', '--quiet']);
  expect(JSON.parse(stdout).diagnostics).toHaveLength(200);
});

test('a few missing messages are shown, each once', async () => {
  const { stderr } = await check({ en: { a: 'A' }, de: {}, fr: {}, it: {} });
  expect(headlines(stderr)).toHaveLength(1);
  expect(stderr).toContain('de has no message "a"');
  expect(stderr).toContain('also in fr and it');
});

test('one problem twice in a message is not taken for a repeat', async () => {
  const twice = { a: '{1 :x} {2 :x}' };
  const { stderr } = await check({ en: twice, de: twice });
  expect(headlines(stderr)).toHaveLength(2);
  expect(stderr.match(/also in/g)).toHaveLength(2);
});

test('the id is named where the excerpt does not show it', async () => {
  const { stderr } = await check({ en: { mail: { subject: '{$n :nope}' } } });
  expect(stderr).toContain('\n  in "mail.subject"\n');
});
