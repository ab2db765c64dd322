import { expect, test } from 'vitest';
import { decodeText, encodeText } from './decode.js';

const text = '{"a": "żółć 日本語 😀"}';
const utf16 = (each) => Buffer.from(each, 'utf16le');

test.for([
  ['utf-8', false, Buffer.from(text)],
  ['utf-8', true, Buffer.from(`\ufeff${text}`)],
  ['utf-16le', true, utf16(`\ufeff${text}`)],
  ['utf-16be', true, utf16(`\ufeff${text}`).swap16()],
  ['utf-16le', false, utf16(text)],
  ['utf-16be', false, utf16(text).swap16()],
])('%s, with a mark: %s', ([encoding, hasBom, bytes]) => {
  expect(decodeText(bytes, 'x')).toEqual({ text, encoding, hasBom });
});

test.for([
  [
    'Windows-1252',
    Buffer.from('a: x\nb: café', 'latin1'),
    /^x:2:7: .*legacy code page.*save it as UTF-8/,
  ],
  [
    'a bad byte after a real U+FFFD',
    Buffer.concat([Buffer.from('\ufffd\né'), Buffer.from([0xef, 0x41])]),
    /^x:2:2: /,
  ],
  ['UTF-16 that is cut short', utf16('\ufeffa\nb').subarray(0, -1), /^x:2:1: .*damaged UTF-16/],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /^x:1:1: .*UTF-32/],
])('%s is refused, with its place', ([, bytes, message]) => {
  expect(() => decodeText(bytes, 'x')).toThrow(message);
});

const poIn = (charset, message) =>
  Buffer.concat([
    Buffer.from(
      `msgid ""\nmsgstr ""\n"Content-Type: text/plain; "\n"charset=${charset}\\n"\n\nmsgid "a"\nmsgstr "`,
    ),
    Buffer.from(message, 'hex'),
    Buffer.from('"\n'),
  ]);

test.for([
  ['ISO-8859-2', 'b3', 'ł'],
  ['KOI8-R', 'c4c1', 'да'],
  ['Shift_JIS', '955c', '表'],
  ['CHARSET', 'c3a9', 'é'],
])('a PO file is read and written in the charset of its header: %s', ([charset, hex, text]) => {
  const bytes = poIn(charset, hex);
  const decoded = decodeText(bytes, 'x.po');
  expect(decoded.text).toContain(`msgstr "${text}"`);
  expect(encodeText(decoded.text, decoded, 'x.po')).toEqual(bytes);
});

test.for([
  ['UTF-8', 'e9', /not UTF-8/],
  ['ISO-8859-1', 'c3a9', /is UTF-8, but its header says ISO-8859-1/],
  ['Klingon', '61', /"Klingon" is not known/],
])('a PO file whose header is wrong is refused: %s', ([charset, hex, message]) => {
  expect(() => decodeText(poIn(charset, hex), 'x.po')).toThrow(message);
});

test('a letter that the charset lacks is not written as a question mark', () => {
  expect(() => encodeText('ał', { encoding: 'ISO-8859-1', hasBom: false }, 'x.po')).toThrow(
    'has no "ł"',
  );
});
