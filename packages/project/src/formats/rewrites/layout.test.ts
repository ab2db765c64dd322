import { parseMessage, stringifyMessage } from '@mf2kit/parser';
import { parseCst } from '@mf2kit/parser/cst';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyModel } from '../../../../parser/src/test-support/arbitraries.js';
import { editCatalogText } from '../edit.js';
import { layoutEdits, layoutMessage } from './layout.js';
import { readCatalogText } from '../read.js';

function formatted(file, text, options?) {
  const read = readCatalogText(text, { file, ...options });
  return editCatalogText(read, layoutEdits(read).edits);
}

const inJson = (source) => JSON.parse(formatted('x.json', JSON.stringify({ m: source }))).m;

test.for([
  [' a  { $n  :number  x = |1|  @y = z }  ', ' a  {$n :number x=|1| @y=z}  '],
  ['{ #b  x = 1 }a{ /b }{#br/}{ #br x=1  /}', '{#b x=1}a{/b}{#br /}{#br x=1 /}'],
  ['{ :u:f }{ |name| } \\| \\{', '{:u:f}{|name|} \\| \\{'],
  ['  {{ C:\\\\ }} ', '{{ C:\\\\ }}'],
  ['.local $a={1}.input{ $b }{{}}', '.local $a = {1}\n.input {$b}\n{{}}'],
  [
    '.input {$n :number}  .match  $n  one{{a}}  *  {{ b }}',
    '.input {$n :number}\n.match $n\none {{a}}\n* {{ b }}',
  ],
  ['א {\u2066$n :number\u2069} { $m }', 'א {\u2066$n :number\u2069} {$m}'],
])('%j becomes %j', ([source, expected]) => {
  expect(inJson(source)).toBe(expected);
  expect(layoutMessage(source, 'json')).toBe(expected);
});

const SELECT =
  '.input {$a :string} .input {$n :number} .match $a $n 女性 one {{x}} male * {{y}} * * {{z}}';
const LINES = [
  '.input {$a :string}',
  '.input {$n :number}',
  '.match $a $n',
  '女性 one {{x}}',
  'male *   {{y}}',
  '*    *   {{z}}',
];

test.for([
  ['x.mf2', `${SELECT}\n`, `${LINES.join('\n')}\n`],
  ['x.yaml', `a: '${SELECT}' # note\nb: c\n`, `a: |- # note\n  ${LINES.join('\n  ')}\nb: c\n`],
  ['x.po', `msgid "a"\nmsgstr "${SELECT}"\n`, `msgid "a"\nmsgstr ""\n"${LINES.join('\\n"\n"')}"\n`],
])('variants line up in %s', ([file, text, expected]) => {
  expect(formatted(file, text)).toBe(expected);
});

test('a msgid that stands in for its msgstr is left', () => {
  const text = 'msgid "{ $a }"\nmsgstr ""\n';
  expect(formatted('en.po', text, { isSource: true })).toBe(text);
});

test('a broken message is left, with its error', () => {
  const file = readCatalogText('{"a": "{ $x", "b": ".input {$n :number} .match $n 1 {{}}"}', {
    file: 'x.json',
  });
  expect(layoutEdits(file)).toMatchObject({
    edits: [],
    broken: [{ entry: { id: 'a' } }, { error: { type: 'missing-fallback-variant' } }],
  });
});

/** The same message with other white space wherever it has some between tokens. */
function respaced(source, space) {
  const print = (node) =>
    node.kind === 'space'
      ? space
      : node.children.length
        ? node.children.map(print).join('')
        : source.slice(node.start, node.end);
  return print(parseCst(source).tree);
}

test('any spacing of a message gives one layout, with the same data model', () => {
  const sources = anyModel
    .map(stringifyMessage)
    .filter((source) => !parseCst(source).errors.length);
  fc.assert(
    fc.property(sources, fc.constantFrom('  ', '\n\t', '\u3000'), (source, space) => {
      const result = inJson(respaced(source, space));
      expect(parseMessage(result)).toEqual(parseMessage(source));
      // The printer writes this layout too, so that what tools write needs no formatting.
      expect(result).toBe(source);
      const yaml = formatted(
        'x.yaml',
        editCatalogText(readCatalogText('m: x\n', { file: 'x.yaml' }), [{ id: 'm', source }]),
      );
      expect(parseMessage(readCatalogText(yaml, { file: 'x.yaml' }).entries[0].source)).toEqual(
        parseMessage(source),
      );
      expect(formatted('x.yaml', yaml)).toBe(yaml);
    }),
    { numRuns: 300 },
  );
});
