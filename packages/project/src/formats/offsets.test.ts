import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rangeInFile } from './offsets.js';
import { readCatalogText } from './read.js';

function written(file, text, wanted) {
  const [entry] = readCatalogText(text, { file }).entries;
  const index = entry.source.indexOf(wanted);
  const { start, end } = rangeInFile(text, entry, index, index + wanted.length);
  return text.slice(start, end);
}

test.for([
  ['x.json', '{"a": "\\"\\n\\ud83d\\ude00 \\u0024x\\\\"}', '$x\\', '\\u0024x\\\\'],
  ['x.yaml', 'a: "\\U0001F600\\x41 \\\n  \\ \\t$x"', '\t$x', '\\t$x'],
  ['x.yaml', "a: 'it''s\n\n  ''$x'''", "'$x'", "''$x''"],
  ['x.yaml', 'a: |+ # $x\r\n  a\r\n   $x\r\n  b\r\n\r\n', '$x\nb', '$x\r\n  b'],
  ['x.mf2', 'a\r\nb\r\n$x\r\n', 'b\n$x', 'b\r\n$x'],
])('%s: %j', ([file, text, wanted, expected]) => {
  expect(written(file, text, wanted)).toBe(expected);
});

test.for([
  ['x.json', '{"a": "\\n{"}', 10],
  ['x.json', '{"a": ""}', 7],
  ['x.yaml', 'a: |-\n  x\n  {\nb: y', 13],
])('the end of a message is the end of its text: %s %j', ([file, text, end]) => {
  const [entry] = readCatalogText(text, { file }).entries;
  expect(rangeInFile(text, entry, entry.source.length)).toEqual({ start: end, end });
});

const common = ['a', 'é', '😀', ' ', '  ', '\t', '\n  ', '\n\n  ', '\n    ', '\r\n  '];
test.for([
  ['plain', 'a: x', '', [...common, '\\', "'"]],
  ['single', "a: '", "'", [...common, "''", '\\n', '"']],
  [
    'double',
    'a: "',
    '"',
    [...common, '\\n', '\\ ', '\\t', '\\"', '\\\\', '\\\n  ', '\\x20', '\\U0001F600', '\\_'],
  ],
  ['literal', 'a: |2\n  ', '', [...common, '\\', '#']],
  ['folded', 'a: >2-\n  ', '', [...common, '\\', '#']],
])('a marker is found at its place in any %s scalar', ([, open, close, pieces]) => {
  const filler = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });
  fc.assert(
    fc.property(filler, filler, (before, after) => {
      const text = `${open}${before}$M${after}${close}\n`;
      const [entry] = readCatalogText(text, { file: 'x.yaml' }).entries;
      const index = entry.source.indexOf('$M');
      const start = open.length + before.length;
      expect(rangeInFile(text, entry, index, index + 2)).toEqual({ start, end: start + 2 });
    }),
    { numRuns: 1000 },
  );
});
