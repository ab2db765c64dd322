import { intlFunctions } from '@mf2kit/functions-intl';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stateOf } from '../examples/example.js';
import { evaluate } from './evaluate.js';
import { nameOfLocale } from './locale.js';
import { textOf } from './output.js';

const reportOn = (source, rest = {}) => evaluate(stateOf({ source, ...rest }), intlFunctions);
const namesOf = ({ problems }) => problems.map(({ name }) => name);

const FILES =
  '.input {$n :number} .match $n one {{{$who}: {$n} a}} few {{{$who}: {$n} b}} many {{{$n} c}} * {{{$n} d}}';

test('each variant has a sample that reaches it, beside the user’s other values', () => {
  const { table } = reportOn(FILES, { locale: 'pl', values: { n: '12', who: 'Ola' } }).run;
  const rows = table.rows.map(({ keys, sample }) => [keys, [...sample.texts], textOf(sample.tree)]);
  expect(rows).toEqual([
    [['one'], [['n', '1']], 'Ola: 1 a'],
    [['few'], [['n', '2']], 'Ola: 2 b'],
    [
      ['many'],
      [['n', expect.toSatisfy((n) => new Intl.PluralRules('pl').select(n) === 'many')]],
      expect.stringMatching(/ c$/),
    ],
    [['*'], [['n', '1.5']], '1,5 d'],
  ]);
  expect(table.chosen).toBe(2);
});

test('a variant that the language never uses has no sample', () => {
  const { table } = reportOn(FILES).run;
  expect(table.rows.map(({ sample }) => !!sample)).toEqual([true, false, false, true]);
});

test('a sample replaces another value that would keep it from its variant', () => {
  const source = '.input {$n :number minimumFractionDigits=$digits} .match $n 1 {{a}} * {{b}}';
  const { table } = reportOn(source, { values: { n: null, digits: null } }).run;
  for (const [index, { sample }] of table.rows.entries()) {
    const values = { n: null, digits: null, ...Object.fromEntries(sample.texts) };
    expect(reportOn(source, { values }).run.table.chosen).toBe(index);
  }
});

test('untouched fields hold values that format without an error', () => {
  const report = reportOn(
    '{$a} {$b :currency} {$c :datetime} {$d :unit} {$e :number signDisplay=$f}',
  );
  expect(report.problems).toEqual([]);
  expect(report.run.fields.map(({ name }) => name)).toEqual([...'abcdef']);
});

test('a fault that the checker and the runtime both find is told once, with its fix', () => {
  expect(reportOn('{$n :nubmer}').problems).toMatchObject([
    {
      name: 'unknown-function',
      raised: 'unknown-function',
      fixes: [{ edits: [{ text: ':number' }] }],
    },
  ]);
});

test('the same fault in two places is told twice', () => {
  const { problems } = reportOn('{$a} {$a}', { values: { a: null } });
  expect(problems.map(({ position }) => position.column)).toEqual([1, 6]);
});

test('an error that follows from another says so', () => {
  const { problems } = reportOn('.input {$n :number} .match $n * {{}}', { values: { n: 'x' } });
  expect(problems.find(({ name }) => name === 'bad-selector').advice).toContain('bad-operand');
});

test('errors come before warnings', () => {
  const report = reportOn('.local $unused = {1} {{{$a}}}', { values: { a: null } });
  expect(namesOf(report)).toEqual(['unresolved-variable', 'unused-declaration']);
});

test('a locale is read as people write it', () => {
  expect(reportOn('x', { locale: 'he_IL' }).run.language).toEqual({ locale: 'he-IL', dir: 'rtl' });
});

test('a message over the size limit is a problem, not a crash', () => {
  expect(namesOf(reportOn('x'.repeat(1_000_001)))).toEqual(['limit']);
});

test('whatever is typed, there is a result or an error, and every place is in the text', () => {
  const pieces = fc.constantFrom(
    ...'{$a}|{$a :number}|{$b :date}|{$b :currency}|{$__proto__}|{#b}|{/b}|{#i x=$a/}|{|}|\n|א| '.split(
      '|',
    ),
  );
  const pattern = fc.array(pieces, { maxLength: 5 }).map((each) => each.join(''));
  const source = fc.oneof(
    pattern,
    pattern.map((each) => `.input {$a :integer} .match $a one {{${each}}} * {{}}`),
  );
  const value = fc.oneof(fc.json(), fc.string(), fc.constantFrom(null, '{"toString":1}', '1e999'));
  const locale = fc.oneof(fc.string(), fc.constantFrom('ar', 'und', 'en-u-nu-thai', 'tlh', 'x-y'));
  fc.assert(
    fc.property(source, value, value, locale, (source, a, b, locale) => {
      const { run, problems } = reportOn(source, { locale, values: { a, b } });
      if (run) expect(nameOfLocale(run.language.locale)).not.toBe('');
      else expect(problems[0].severity).toBe('error');
      for (const { position } of problems)
        expect(position?.end ?? 0).toBeLessThanOrEqual(source.length);
    }),
    { numRuns: 200 },
  );
});
