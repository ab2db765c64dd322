import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonString, literal, textLiteral } from './literal.js';

const PIECES = [...'\'"`\\${}\n\r\0\u2028\u202e\ud800😀a', '</SCRIPT', '<!--', '__proto__'];
const text = fc.array(fc.constantFrom(...PIECES)).map((pieces) => pieces.join(''));
const read = (code) => runInThisContext(`(${code})`);

test('any text is read back as itself, and its code hides nothing and ends no script', () => {
  fc.assert(
    fc.property(text, (each) => {
      const written = [textLiteral(each), literal(each), jsonString(each)];
      expect([...written.map(read), JSON.parse(written[2])]).toEqual(Array(4).fill(each));
      expect(written.join('')).not.toMatch(/<\/script|<!--|[\r\0\u2028\u202e\p{Cs}]/iu);
    }),
    { numRuns: 500 },
  );
});

test('any JSON value is read back as itself', () => {
  fc.assert(
    fc.property(fc.dictionary(text, fc.jsonValue()), (value) => {
      expect(JSON.stringify(read(literal(value)))).toBe(JSON.stringify(value));
    }),
  );
});

test('so are a key "__proto__", minus zero and infinity', () => {
  const value = JSON.parse('{ "__proto__": [-0, 1e999] }');
  expect(Object.entries(read(literal(value)))).toEqual([['__proto__', [-0, Infinity]]]);
});
