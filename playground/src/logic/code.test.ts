import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { errorExamples } from '../examples/errors.js';
import { everydayExamples } from '../examples/everyday.js';
import { stateOf } from '../examples/example.js';
import { loadFunctions, PACKAGES } from '../functions/packages.js';
import { codeOf } from './code.js';
import { evaluate } from './evaluate.js';
import { languageOf } from './locale.js';
import { textOf } from './output.js';

async function open(example) {
  const state = stateOf(example);
  const { locale } = languageOf(state.locale);
  const { run } = evaluate(state, await loadFunctions(state.functions, locale));
  const code = run && codeOf(state, run, await PACKAGES[state.functions].usage?.(locale));
  return { ...example, run, code };
}

const others = [
  { title: 'An empty message', source: '' },
  {
    title: 'Odd names',
    source: '{$__proto__} {$a-b} {$user.name}',
    values: { ['__proto__']: 'x', 'a-b': "'", 'user.name': '\\' },
  },
  { title: 'A bad locale and zone', source: '{$t :time}', locale: "');(", timeZone: "'});(" },
  {
    title: 'A region with its own data',
    source: '{12345.5 :number}',
    locale: 'de-CH',
    functions: 'formatjs',
  },
];
const opened = await Promise.all([...everydayExamples, ...errorExamples, ...others].map(open));

// Each runs in a process of its own, on the built package.
test.for(opened.filter(({ run }) => run))(
  'the code of $title prints its result',
  ({ source, run, code }) => {
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      cwd: new URL('../../..', import.meta.url),
      input: code.program,
      encoding: 'utf8',
      stdio: 'pipe',
    });
    expect(printed.replace(/[\u2066-\u2069]/g, '')).toBe(`${textOf(run.tree)}\n`);
    expect(Object.values(JSON.parse(code.catalog))).toEqual([source]);
  },
);

test('a value that is nested too deep has a result, but no code', async () => {
  const deep = `${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`;
  const { run, code } = await open({ source: 'Hi {$x}', values: { x: deep } });
  expect([textOf(run.tree), code]).toEqual([expect.stringContaining('Hi'), undefined]);
});
