import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Selection } from '../message/grid.js';
import { Master } from '../message/master.js';
import { readTable } from '../message/read.js';
import { fromUnits } from './from-units.js';
import { readSingle } from './single.js';
import { unitPieces } from './to-units.js';

const SOURCES = ['', ' ', 'Hi', 'A\n  B', 'Hi {$name}', '{#b}{$n :integer}{/b}{#br /}'];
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

const sample = fc.record({
  text: fc.constantFrom(...SOURCES),
  home: fc.constantFrom(...HOMES),
  olderSource: fc.option(pieces, { nil: undefined, freq: 2 }),
  target: pieces,
  state: fc.constantFrom('done', 'unstated', 'unreviewed', 'untranslated'),
  mayBeIndented: fc.boolean(),
  takesUnreviewed: fc.boolean(),
});

test('the fast path gives what the plain path does', () => {
  const selection = new Selection({}, 'en');
  let taken = 0;
  for (const { text, home, olderSource, takesUnreviewed, ...rest } of fc.sample(sample, 5000)) {
    const master = new Master(text);
    const source = olderSource ?? unitPieces(master.table.rows[0].sentence, master);
    const unit = { ids: ['a'], source, notes: '', start: 0, end: 1, ...rest };
    const units = [{ id: 'a', selectors: [], keys: [], unit }];
    const options = { master, selection, locale: 'pl', sourceLocale: 'en', takesUnreviewed };
    if (home) options.home = readTable(home);
    const fast = readSingle(units, options);
    if (!fast) continue;
    taken++;
    const { translation, hasCurrentSource, isConfirmed, problem } = fromUnits(units, options);
    expect(fast).toEqual({ translation, hasCurrentSource, isConfirmed, problem });
  }
  expect(taken).toBeGreaterThan(50);
});
