import { intlFunctions } from '@mf2kit/functions-intl';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridOf } from '../message/compare.js';
import { Selection } from '../message/grid.js';
import { Master } from '../message/master.js';
import { readTable } from '../message/read.js';
import { readComplete } from './complete.js';
import { fromUnits } from './from-units.js';
import { selectorNames, unitPieces } from './to-units.js';

const SOURCES = [
  '',
  ' ',
  'Hi',
  'A\n  B',
  'Hi {$name}',
  '{#b}{$n :integer}{/b}{#br /}',
  '.input {$n :number} .match $n one {{A file}} * {{{$n} files}}',
  '.input {$n :number} .match $n 0 {{}} 1 {{A}} * {{{$n} files}}',
  '.input {$n :number} .input {$name :string} .match $name $n a one {{A}} a * {{A}} * * {{{$n}}}',
  '.input {$n :number} .input {$name :string} .local $m = {$n :offset subtract=1} .match $n $name $m 0 * * {{A}} * a one {{B}} * * * {{{$m}}}',
];
const HOMES = [undefined, 'Hej', '.input {$n :number} .match $n one {{A}} * {{B}}'];

const pieces = fc.array(
  fc.oneof(
    fc.constantFrom('Hej', ' ', '\n  '),
    fc.record({
      kind: fc.constantFrom('value', 'open', 'close', 'standalone'),
      name: fc.constantFrom('name', 'n', 'b', 'br', '__empty', 'unknown'),
    }),
  ),
  { maxLength: 3 },
);

/** Most units come back in the way that the fast path takes. */
const mostly = (usual, other) => fc.oneof({ arbitrary: usual, weight: 8 }, other);

const returned = fc.record({
  olderSource: mostly(fc.constant(undefined), pieces),
  target: mostly(fc.constantFrom(['Hej'], ['Pa']), pieces),
  state: mostly(
    fc.constantFrom('done', 'done', 'unstated'),
    fc.constantFrom('unreviewed', 'untranslated'),
  ),
  mayBeIndented: fc.boolean(),
});

const sample = fc.record({
  text: fc.constantFrom(...SOURCES),
  home: fc.constantFrom(...HOMES),
  locale: fc.constantFrom('pl', 'de', 'ja'),
  returns: fc.infiniteStream(returned),
  rearrange: mostly(
    fc.constant((units) => units),
    fc.constantFrom(
      (units) => units.toReversed(),
      (units) => [...units, units[0]],
      (units) => units.slice(-2),
    ),
  ),
  takesUnreviewed: fc.boolean(),
});

test('the fast path gives what the plain path does', () => {
  const selection = new Selection(intlFunctions, 'en');
  const taken = { single: 0, several: 0 };
  for (const { text, home, returns, rearrange, ...rest } of fc.sample(sample, 1200)) {
    const master = new Master(readTable(text));
    const options = {
      master,
      selection,
      sourceLocale: 'en',
      home: home && readTable(home),
      ...rest,
    };
    const grid = gridOf(options);
    const units = rearrange(
      grid.reached.map((form, start) => {
        const { olderSource, ...fields } = returns.next().value;
        const source = olderSource ?? unitPieces(grid.sourceOf(form), master);
        const unit = { ids: ['a'], source, notes: '', start, end: start, ...fields };
        return { id: 'a', selectors: selectorNames(grid, master), keys: form.keys, unit };
      }),
    );
    const fast = readComplete(units, options);
    if (!fast) continue;
    taken[units.length > 1 ? 'several' : 'single']++;
    const contentOf = ({ placeOf, ...incoming }) => [
      incoming,
      grid.forms.map((form) => placeOf(grid, form)),
    ];
    expect(contentOf(fast)).toEqual(contentOf(fromUnits(units, options)));
  }
  expect(Math.min(taken.single, taken.several)).toBeGreaterThan(40);
});
