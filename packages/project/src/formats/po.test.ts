import fc from 'fast-check';
import { po } from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { editCatalogText } from './edit.js';
import { rangeInFile } from './offsets.js';
import { readCatalogText } from './read.js';

const read = (text, options?) => readCatalogText(text, { file: 'x.po', ...options });
const messagesOf = ({ entries }) =>
  Object.fromEntries(entries.map(({ id, source }) => [id, source]));

const FILE = `msgid ""
msgstr ""
"Plural-Forms: nplurals=2; plural=n != 1;\\n"

# A translator's note
#. js-lingui-explicit-id
#. On the button
#: a.js:1
msgid "Open"
msgstr "Öffnen"

msgctxt "state"
msgid "Open"
msgstr ""

#, fuzzy, c-format
#| msgid "Shut"
msgid "Close"
msgstr "Zu"

#, c-format
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d Datei"
msgstr[1] "%d Dateien"

#~| msgid "Older"
#~ msgid "Old"
#~ msgstr ""
#~ "Alt"
`;

test('in a translation, an empty or fuzzy msgstr is a gap', () => {
  expect(read(FILE)).toMatchObject({
    errors: [],
    entries: [{ id: 'Open', source: 'Öffnen', description: 'On the button' }],
    gaps: [
      { id: 'state|Open', path: ['state', 'Open'], kind: 'untranslated' },
      { id: 'Close', kind: 'fuzzy', source: 'Zu' },
    ],
    plurals: [
      { id: '%d file', plural: '%d files', forms: ['%d Datei', '%d Dateien'], flags: ['c-format'] },
    ],
    pluralForms: 'nplurals=2; plural=n != 1;',
    warnings: [{ rule: 'gettext-plural', line: 23 }],
  });
});

test('in the source locale, the msgid stands in for it', () => {
  expect(messagesOf(read(FILE, { isSource: true }))).toEqual({
    Open: 'Öffnen',
    'state|Open': 'Open',
    Close: 'Close',
  });
});

test('a place in a message is found through escapes and wrapping', () => {
  const text = 'msgid "a"\r\nmsgstr ""\r\n"\\"caf\\303\\251\\"\\t\\x41 "\r\n  "{$x}\\n"\r\n';
  const [entry] = read(text).entries;
  expect(entry.source).toBe('"café"\tA {$x}\n');
  const { start, end } = rangeInFile(text, entry, 9, 13);
  expect(text.slice(start, end)).toBe('{$x}');
});

describe('edits', () => {
  test.for([
    [
      { id: 'state|Open', source: 'Offen' },
      'msgid "Open"\nmsgstr ""',
      'msgid "Open"\nmsgstr "Offen"',
    ],
    [{ id: 'Close', source: 'Zu' }, '#, fuzzy, c-format\n#| msgid "Shut"\n', '#, c-format\n'],
    [
      { id: 'Open', source: 'Öffnen', description: 'New' },
      '#. js-lingui-explicit-id\n#. On the button',
      '#. New\n#. js-lingui-explicit-id',
    ],
    [{ id: 'state|Open', source: null }, 'msgctxt "state"\nmsgid "Open"\nmsgstr ""\n\n', ''],
    [
      { id: '%d file', source: 'x', dropsFormatFlags: true },
      /#, c-format\n(.*\n).*\n.*\n.*\n/,
      '$1msgstr "x"\n',
    ],
    [{ id: 'Old', source: 'Neu' }, /#~[^]*/, 'msgid "Old"\nmsgstr "Neu"\n'],
    [
      { id: 'a|b', source: 'c', like: { path: ['a', 'b'] } },
      '#~|',
      'msgctxt "a"\nmsgid "b"\nmsgstr "c"\n\n#~|',
    ],
  ])('%j', ([edit, before, after]) => {
    expect(editCatalogText(read(FILE), [edit])).toBe(FILE.replace(before, after));
  });

  test('in the source locale, a new text goes in the msgstr', () => {
    const file = read('msgid "Hi {name}"\nmsgstr ""\n', { isSource: true });
    expect(editCatalogText(file, [{ id: 'Hi {name}', source: 'Hi {$name}' }])).toBe(
      'msgid "Hi {name}"\nmsgstr "Hi {$name}"\n',
    );
  });

  test("a long text is wrapped as gettext does, but not in Lingui's files", () => {
    const edits = [{ id: 'a', source: 'word '.repeat(30) }];
    const longest = (text) =>
      Math.max(
        ...editCatalogText(read(text), edits)
          .split('\n')
          .map(({ length }) => length),
      );
    expect(longest(FILE)).toBeLessThanOrEqual(79);
    expect(longest('msgid ""\nmsgstr "X-Generator: @lingui/cli\\n"\n')).toBe(159);
  });
});

test('it reads what gettext-parser writes, and that reads what it writes', () => {
  const texts = fc.string({
    unit: fc.constantFrom(...'a"\\\n\t\r#é😀', 'some words '.repeat(4)),
    minLength: 1,
  });
  fc.assert(
    fc.property(texts, texts, (msgid, source) => {
      const theirs = po.compile({
        charset: 'utf-8',
        translations: { '': { [msgid]: { msgid, msgstr: [source] } } },
      });
      expect(messagesOf(read(theirs.toString()))).toEqual({ [msgid]: source });
      const ours = editCatalogText(read(''), [{ id: msgid, source }]);
      expect(po.parse(ours).translations[''][msgid].msgstr).toEqual([source]);
    }),
  );
});

test.for([
  ['msgid "b"\nmsgstr "say "hi" now"', '5:14', /write a quote/],
  ['msgid "b"\nmsgstr "x', '5:8', /not closed/],
  ['msgid "b"\nmsgstr "\\{"', '5:9', /backslash/],
  ['msgid "b"\nmsgstr “x”', '5:1', /double quotes/],
  ['msgid "b"', '4:7', /no msgstr/],
  ['msgid "a"\nmsgstr "3"', '4:7', /already used on line 1/],
  ['msgid "b"\nmsgid_plural "c"\nmsgstr[1] "x"', '6:1', /msgstr\[0\]/],
  ['msgstr "x"', '4:1', /no msgid/],
  ['<<<<<<< HEAD', '4:1', /merge conflict/],
])('%j is an error, and the entries around it are read', ([lines, place, message]) => {
  const file = read(`msgid "a"\nmsgstr "1"\n\n${lines}\n\nmsgid "z"\nmsgstr "2"\n`);
  expect(file.errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
  expect(file.errors[0].message).toContain(`x.po:${place}: `);
  expect(messagesOf(file)).toEqual({ a: '1', z: '2' });
});

test('any text is read without an exception', () => {
  const pieces = [
    ...'"\\\n\r #~|,[a',
    'msgid ',
    'msgstr ',
    'msgctxt ',
    'msgid_plural ',
    'msgstr[0] ',
    '"x"\n',
    '#~ ',
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 }), (text) => {
      for (const { end } of read(text).errors) expect(end).toBeLessThanOrEqual(text.length);
    }),
    { numRuns: 1000 },
  );
});
