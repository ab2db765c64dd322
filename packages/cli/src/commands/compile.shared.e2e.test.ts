import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { createApp, repository } from '../../../compiler/src/test-support/app.js';
import { mf2 } from '../test-support/mf2.js';

const corpus = join(repository, '../shared/corpora/overseerr/locale');
const texts = new Map(
  readdirSync(corpus).map((name) => [name, readFileSync(join(corpus, name), 'utf8')]),
);

const variablesOf = (elements) =>
  elements.flatMap(({ type, value, children = [], options = {} }) => [
    ...([TYPE.literal, TYPE.pound, TYPE.tag].includes(type) ? [] : [value]),
    ...variablesOf([...children, ...Object.values(options).flatMap((option) => option.value)]),
  ]);

/** What is wrong with each translation, by the parser that the app itself uses. */
function faultsByFormatJs() {
  const english = JSON.parse(texts.get('en.json'));
  return [...texts].flatMap(([name, text]) =>
    Object.entries(JSON.parse(text)).flatMap(([id, message]) => {
      const locale = name.replace('.json', '').replace('_', '-');
      const line = text.slice(0, text.indexOf(`"${id}"`)).split('\n').length;
      const at = { name, line, locale, id };
      try {
        const known = variablesOf(parse(english[id] ?? message));
        const invents = variablesOf(parse(message)).some((each) => !known.includes(each));
        return invents ? { ...at, kind: 'INVENTED_VARIABLE' } : [];
      } catch (error) {
        return { ...at, kind: error.message };
      }
    }),
  );
}

test('Overseerr is converted, checked and compiled with no edit, and what is broken falls back', async () => {
  const faults = faultsByFormatJs();
  const broken = faults.filter(({ kind }) => /INVENTED_VARIABLE|MISSING_OTHER/.test(kind));
  expect(broken).toHaveLength(56);
  // Stray angle brackets are text in MF2. Every other message that FormatJS refuses stays broken.
  const skipped = faults.filter(({ kind }) => kind !== 'INVALID_TAG');

  const app = createApp(
    Object.fromEntries([...texts].map(([name, text]) => [`locale/${name}`, text])),
  );
  const run = (command) => mf2(command.split(' '), { cwd: app.cwd });

  const converted = await run('convert locale --from mf1 --verify --in-place');
  expect(converted.stdout).toMatch(/33,835 messages[^]*no difference/);

  const checked = await run('check locale');
  const report = checked.stderr + checked.stdout;
  expect(checked.code).toBe(1);
  expect(report.split('\n').length).toBeLessThan(500);
  expect(broken.filter(({ name, line }) => !report.includes(`${name}:${line}:`))).toEqual([]);

  const refused = await run('compile locale --out out');
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('--skip-broken')]);

  for (const flags of ['--skip-broken', '--skip-broken --optimize']) {
    const compiled = await run(`compile locale --out out ${flags}`);
    expect(compiled.code).toBe(0);
    const listed = [...compiled.stderr.matchAll(/^ {2}locale.(\S+):\d+:\d+ (\S+) /gm)];
    expect(listed.map(([, name, id]) => `${name} ${id}`).sort()).toEqual(
      skipped.map(({ name, id }) => `${name} ${id}`).sort(),
    );

    // Every variable is 5, which serves as a count and as a name.
    const setup = `const values = new Proxy({}, { get: () => 5, has: () => true,
        getOwnPropertyDescriptor: () => ({ value: 5, configurable: true, enumerable: true }) });
      const onError = (error) => { throw error; };
      const format = async (locale, id) => (await import(\`./out/\${locale}.js\`)).default[id](values, { onError, bidiIsolation: 'none' });
      const pairs = await Promise.all(${JSON.stringify(skipped)}.map(({ locale, id }) => Promise.all([format(locale, id), format('en', id)])));`;
    const pairs = app.evaluate(setup, 'pairs');
    expect(pairs.map(([own]) => own)).toEqual(pairs.map(([, english]) => english));
    expect(pairs.map(([own]) => own)).toContain('Release Dates');
  }
});
