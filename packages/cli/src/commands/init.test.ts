import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

const configIn = (cwd, path = 'mf2.config.json') =>
  JSON.parse(readFileSync(join(cwd, path), 'utf8'));

/** A terminal on which these answers are typed. */
function answering(...answers) {
  const questions = [];
  return { questions, ask: async (question) => (questions.push(question), answers.shift()) };
}

test('in an empty folder, it leaves a catalogue that the other commands read', async () => {
  const cwd = folderWith({});
  const { code, stdout } = await mf2(['init'], { cwd });
  expect([code, stdout]).toEqual([0, expect.stringContaining('Created locales/en.json')]);
  expect((await mf2(['format', '--id', 'hello', 'name=Ada'], { cwd })).stdout).toBe(
    'Hello, Ada!\n',
  );
});

test('a second run writes nothing', async () => {
  const cwd = folderWith({ 'package.json': '{"dependencies": {"vue": "3"}}' });
  await mf2(['init'], { cwd });
  const { code, stdout } = await mf2(['init'], { cwd, ...answering() });
  expect([code, stdout]).toEqual([0, expect.stringContaining('There is no file to create.')]);
  expect(stdout).not.toContain('was left as it is');
});

test('on a terminal it asks, and asks again after an unusable answer', async () => {
  const cwd = folderWith({});
  const { questions, ask } = answering(' text ', 'not a locale', 'pt_BR');
  const { code, stderr } = await mf2(['init'], { cwd, ask });
  expect([code, stderr]).toEqual([0, expect.stringContaining('not a locale')]);
  expect(questions).toHaveLength(3);
  expect(configIn(cwd)).toMatchObject({ catalog: 'text', sourceLocale: 'pt-BR' });
  expect(readdirSync(join(cwd, 'text'))).toEqual(['pt-BR.json']);
});

test('an empty answer takes the default', async () => {
  const cwd = folderWith({ 'lang/de.json': '{"a": "b"}' });
  await mf2(['init'], { cwd, ...answering('', '') });
  expect(configIn(cwd)).toMatchObject({ catalog: 'lang', sourceLocale: 'de' });
});

test('--yes asks nothing', async () => {
  const { questions, ask } = answering();
  const { code } = await mf2(['init', '--yes'], { cwd: folderWith({}), ask });
  expect([code, questions]).toEqual([0, []]);
});

test('giving up writes nothing', async () => {
  const cwd = folderWith({});
  const { code } = await mf2(['init'], { cwd, ...answering('text') });
  expect([code, readdirSync(cwd)]).toEqual([2, []]);
});

test("--config names the app's folder", async () => {
  const cwd = folderWith({ 'web/i18n/en.json': '{}' });
  await mf2(['init', '--config', 'web/mf2.config.json'], { cwd });
  expect(configIn(cwd, 'web/mf2.config.json').catalog).toBe('i18n');
});

test.for([
  [{ 'package.json': '{' }, [], /package\.json.*not valid JSON/],
  [{ 'mf2.config.json': '{"catalg": "l"}' }, [], /mf2\.config\.json:1:2/],
  [{ locales: 'a file' }, [], /locales.*not a folder/],
  [{ 'locales/en.json': '{}' }, ['--source-locale', 'de'], /no messages in the source locale de/],
])('with %j %j it says what is wrong, and writes nothing', async ([files, flags, error]) => {
  const cwd = folderWith(files);
  const before = readdirSync(cwd);
  const { code, stderr } = await mf2(['init', ...flags], { cwd });
  expect([code, stderr, readdirSync(cwd)]).toEqual([2, expect.stringMatching(error), before]);
});

test.for([
  ['ICU', 'l10n/en.json', '{"a": "{n, plural, one {# day} other {# days}}"}', 'n', '2 days'],
  ['i18next', 'l10n/en/index.json', '{"a": "{{n}} days"}', 'n', '2 days'],
  [
    'i18next plurals',
    'l10n/en.json',
    '{"a_one": "day", "a_other": "{{count}} days"}',
    'count',
    '2 days',
  ],
  [
    'gettext',
    'po/en.po',
    'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\nmsgid "a"\nmsgid_plural "as"\nmsgstr[0] "day"\nmsgstr[1] "days"\n',
    'count',
    'days',
  ],
])('the command that it prints converts %s', async ([, path, text, name, expected]) => {
  const cwd = folderWith({ [path]: text });
  const { stdout } = await mf2(['init'], { cwd });
  const [, command] = /npx mf2 (convert .*)/.exec(stdout);
  expect((await mf2(command.split(' '), { cwd })).code).toBe(0);
  expect((await mf2(['format', '--id', 'a', `${name}=2`], { cwd })).stdout).toBe(`${expected}\n`);
});
