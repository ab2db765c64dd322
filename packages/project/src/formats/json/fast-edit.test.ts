import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { editCatalogText, emptyCatalogText } from '../edit.js';
import { json } from '../json.js';
import { readCatalogText } from '../read.js';

const MEMBERS = [
  '"a.b": "1"',
  '"z": "\\u00e9"',
  '"m.n": { "message": "2", "description": "d" }',
  '"o": { "message": "3" }',
  '"s": { "string": "4", "developer_comment": "" }',
  '"g": { "x": "5" }',
  '"e": {}',
  '"l": ["6"]',
  '"n.o": null',
  '"@z": { "description": "d" }',
  '"$schema": "x"',
  '"c": "7" /* note */',
  '"b": "1", "bb": "2", "bc": "3", "bd": "4", "be": "5"',
];
const LAYOUTS = [
  (members) => `{${members.join(',')}}`,
  (members) => `{ ${members.join(', ')} }\n`,
  (members) => `{\n  ${members.join(',\n  ')}\n}\n`,
  (members) => `{\r\n\t${members.join(',\r\n\t')}\r\n}`,
  (members) => `{\n  ${members.map((each) => `${each},`).join('\n  ')}\n}\n`,
];
const IDS = ['a.b', 'z', 'o', 'a.c', 'bb.x', 'g.y', 'e.x', 'l.1', 'n.o', 'o.p', 'z.message', 'pl'];

const files = fc
  .record({
    members: fc.shuffledSubarray(MEMBERS, { maxLength: 3 }),
    layout: fc.constantFrom(...LAYOUTS),
    isSource: fc.boolean(),
    isNew: fc.boolean(),
  })
  .map(({ members, layout, isSource, isNew }) => {
    const options = { file: 'pl.json', locale: 'pl', isSource, allowNull: true };
    const file = readCatalogText(layout(members), options);
    return isNew ? emptyCatalogText(file, options) : file;
  });

const edit = fc.record({
  id: fc.constantFrom(...IDS),
  source: fc.option(fc.string({ unit: 'binary', maxLength: 3 }), { freq: 20 }),
  description: fc.constantFrom(undefined, undefined, 'new'),
});

function outcome(file, edits) {
  try {
    return editCatalogText(file, edits);
  } catch (error) {
    return error.message;
  }
}

test('the fast paths write what the full editor does', () => {
  const spy = vi.spyOn(json, 'editQuickly');
  onTestFinished(() => spy.mockRestore());
  fc.assert(
    fc.property(files, fc.array(edit, { minLength: 1, maxLength: 2 }), (file, edits) => {
      const quick = outcome(file, edits);
      const quickly = json.editQuickly;
      json.editQuickly = undefined;
      const full = outcome(file, edits);
      json.editQuickly = quickly;
      expect(quick, file.text).toBe(full);
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 4000) },
  );
  expect(spy.mock.results.filter(({ value }) => value).length).toBeGreaterThan(100);
});
