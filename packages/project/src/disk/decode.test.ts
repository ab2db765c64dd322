import { expect, test } from 'vitest';
import { decodeText } from './decode.js';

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
