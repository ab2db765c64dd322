import fc from 'fast-check';
import { expect, test } from 'vitest';
import { json } from '../json.js';
import { readCatalogText } from '../read.js';

const FILES = [
  '{ "a": "1", /* c */ "g": { "x": "2", "m": { "message": "3", "description": "d" } }, "l": ["4"] }',
  '{\n\t"a": { "string": "\\u00e9", "developer_comment": "" },\n\t"b": { "string": "2" }\n}',
].map((text) => readCatalogText(text, { file: 'en.json' }));

const changeOf = (old, source) => ({ id: old.id, old, source });

test.for(FILES)('replaces the strings as the full editor does: $text', (file) => {
  const texts = fc.array(fc.string({ unit: 'binary' }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(texts, (sources) => {
      const changes = file.entries.map((old, at) => changeOf(old, `${sources[at]}!`));
      expect(json.replace(file, changes)).toEqual(json.edit(file, changes));
    }),
  );
});

test('leaves a removal, a description, a null and a new id to the full editor', () => {
  const file = readCatalogText('{ "a": "1", "n": null }', { file: 'pl.json', allowNull: true });
  const [[message], [gap]] = [file.entries, file.gaps];
  const others = [
    changeOf(message, null),
    { ...changeOf(message, '2'), description: 'd' },
    changeOf(gap, '2'),
    { id: 'b', source: '2' },
  ];
  for (const change of others) expect(json.replace(file, [change])).toBeUndefined();
});
