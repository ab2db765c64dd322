import fc from 'fast-check';
import { po } from 'gettext-parser';
import { load } from 'js-yaml';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { editCatalogText, emptyCatalogText } from './edit.js';
import { readCatalogText } from './read.js';

const SAMPLES = {
  'nested.json': `{
  // keep 1
  "a": "1",
  "g": { "x": "2", "y": "3" }, // keep 2
  "h": {
    "title": "4",
    "message": "5",
    "i": { "message": "6", "description": "d" }
  },
  /* keep 3 */
  "l": ["7", "8", { "t": "9" }],
  "z": "10"
}
`.replace(' // keep 2', '\n  // keep 2'),
  'minified.json': '{"a":"1","g":{"x":"2","y":"3"},"z":"4"}',
  'trailing-commas.jsonc': '{\n\t"a": "1", // gone\n\t"g.x": "2",\n\t// keep 1\n}',
  'comma-first.json': '{ "a": "1"\n, "g": {"x": "2"}\n, "z": "3"\n}\n',
  'sorted.json': '{\n "a": "1",\n "c": "2",\n "d": "3",\n "g.x": "4",\n "y": "5"\n}\n',
  'empty.json': '{}\n',
  'blank.json': '// keep 1\n',
  'app.arb':
    '{\n  "@@locale": "en",\n  "a": "1",\n  "@a": {\n    "description": "d"\n  },\n  "z": "2"\n}\n',
  'nested.yaml': `a: plain # gone
# keep 1
g:
  x: 'single'

  y: "double"
# keep 2
h:
  title: |- # gone
    two
    lines
  message: >
    folded
    text
  i:
    message:
      below its key
    description: d
l:
- one
- t: two
  u: three
- four
f: {x: one, y: [two, three]}
z: &z anchored
w: *z`,
  'rails.yaml':
    '---\n# keep 1\nen:\n    a: "1"\n    g:\n        x: "2"\n      # keep 2\n    z: "3"\n',
  'empty.yaml': 'en: {}\n',
  'blank.yaml': '# keep 1\n',
  'plain.po': `# keep 1
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

#. d
#: a.c:1
msgid "a"
msgstr "1"

#, fuzzy, c-format
#| msgid "old"
msgid "c"
msgstr "2"

msgctxt "g"
msgid "x"
msgstr ""
"two "
"strings"

msgid "d"
msgid_plural "ds"
msgstr[0] "3"
msgstr[1] "4"

msgid "z"
msgstr ""

#~ msgid "y"
#~ msgstr "5"

# keep 2
#~ msgid "obsolete"
#~ msgstr "6"
`,
};

const NEW_IDS = [
  'b',
  'c',
  'd',
  'y',
  'zz',
  'g.a',
  'g.message',
  'n.o.p',
  'n.message',
  'a.b',
  'l.3',
  'l.6',
  'l.x',
  'f.z',
  'A text. No: id',
  '<<',
  'no',
];
const PIECES = [
  ...'a {}[]:,"\'\\|>-#&*!?~%@\n\t\r\0\x85é\u2028😀',
  'null',
  ': ',
  ' #',
  '\n\n',
  '\n  ',
  'word '.repeat(9),
];
const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }),
  fc.constantFrom('x', 'x\ny', 'x\ny\n'),
);
const descriptions = fc.constantFrom(undefined, undefined, undefined, 'new', 'two\nlines');

const read = (file, text) => readCatalogText(text, { file, locale: 'en' });
const messagesOf = ({ entries }) =>
  new Map(entries.map(({ id, source, description }) => [id, { source, description }]));

/** Another parser must take the result too. */
const outsideParse = {
  json(text) {
    const errors = [];
    parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    expect(errors).toEqual([]);
  },
  arb: JSON.parse,
  yaml: (text) => /^[^#\s]/m.test(text) && load(text),
  po: (text) => po.parse(text),
};

describe.for(Object.entries(SAMPLES))('%s', ([name, sample]) => {
  test.for(['\n', '\r\n'])('any edits are read back, and all else stays: %j', (lineBreak) => {
    const original = read(name, sample.replaceAll('\n', lineBreak));
    expect(original.errors).toEqual([]);
    const ids = fc.constantFrom(...original.entries.map(({ id }) => id), ...NEW_IDS);
    const edit = fc.record({
      id: ids,
      source: fc.option(texts, { freq: 3 }),
      description: descriptions,
    });
    const batch = fc.uniqueArray(edit, { selector: ({ id }) => id, maxLength: 12 });
    const empty = emptyCatalogText(original, { file: name, locale: 'en' });
    const isNew = fc.constantFrom(false, false, false, true);

    fc.assert(
      fc.property(isNew, fc.array(batch, { maxLength: 2 }), (startsEmpty, batches) => {
        let file = startsEmpty ? empty : original;
        for (const edits of batches) {
          // One key cannot hold both a message and a group.
          const isGroup = (id) =>
            file.entries.some(({ id: other, path }) => other !== id && path.includes(id));
          fc.pre(!edits.some(({ id }) => isGroup(id)));
          const expected = messagesOf(file);
          for (const { id, source, description } of edits) {
            const old = [...file.entries, ...file.gaps].find((each) => each.id === id);
            if (source === null || (source === '' && file.format === 'po')) expected.delete(id);
            else expected.set(id, { source, description: description ?? old?.description });
          }
          const text = editCatalogText(file, edits);
          const result = read(name, text);
          expect(result.errors, text).toEqual([]);
          expect(messagesOf(result), text).toEqual(expected);
          outsideParse[file.format](text);
          if (file.text.includes('\n'))
            expect(text.replaceAll(lineBreak, '')).not.toMatch(/[\r\n]/);
          if (name !== 'rails.yaml')
            expect(text.match(/keep \d/g), text).toEqual(file.text.match(/keep \d/g));

          const untouched = ({ entries, text: whole }) =>
            entries
              .filter(({ id }) => !edits.some((each) => each.id === id) && !/^w$|message$/.test(id))
              .map(({ key, value }) => [
                whole.slice(key.start, key.end),
                whole.slice(value.start, value.end),
              ]);
          expect(untouched(result), text).toEqual(untouched(file));
          file = result;
        }
      }),
      { numRuns: Number(process.env.RUNS ?? 60) },
    );
  });
});
