import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMessage, stringifyMessage } from '../index.js';
import { anyModel, nearlyMf2 } from '../test-support/arbitraries.js';

// MF2 does not nest, so its grammar is one regular expression: a second opinion on each string.
const any = (...choices) => `(?:${choices.join('|')})`;
const bidi = '[\\u061c\\u200e\\u200f\\u2066-\\u2069]';
const ws = '[ \\t\\r\\n\\u3000]';
const o = `${any(ws, bidi)}*`;
const s = `${bidi}*${ws}${o}`;
const nameStart = any(
  '[A-Za-z+_]',
  '[^\\0-\\xa0\\p{White_Space}\\p{Bidi_Control}\\p{Cs}\\p{NChar}]',
);
const nameChar = any(nameStart, '[0-9.-]');
const name = `${bidi}?${nameStart}${nameChar}*${bidi}?`;
const identifier = `(?:${name}:)?${name}`;
const escaped = '\\\\[\\\\{|}]';
const literal = any(`\\|${any('[^\\0\\\\|]', escaped)}*\\|`, `${nameChar}+`);
const variable = `\\$${name}`;
const options = `(?:${s}${identifier}${o}=${o}${any(literal, variable)})*`;
const attributes = `(?:${s}@${identifier}(?:${o}=${o}${literal})?)*`;
const called = `:${identifier}${options}`;
const expressionOf = (head) => `\\{${o}${head}${attributes}${o}\\}`;
const variableExpression = expressionOf(`${variable}(?:${s}${called})?`);
const expression = expressionOf(any(`${any(literal, variable)}(?:${s}${called})?`, called));
const tag = `${identifier}${options}${attributes}${o}`;
const placeholder = any(expression, `\\{${o}${any(`#${tag}/?`, `/${tag}`)}\\}`);
const pattern = `${any('[^\\0\\\\{}]', escaped, placeholder)}*`;
const quoted = `\\{\\{${pattern}\\}\\}`;
const key = any(literal, '\\*');
const variant = `${key}(?:${s}${key})*${o}${quoted}`;
const matcher = `\\.match(?:${s}${variable})+${s}${variant}(?:${o}${variant})*`;
const declaration = any(
  `\\.input${o}${variableExpression}`,
  `\\.local${s}${variable}${o}=${o}${expression}`,
);
const simple = `${o}(?:${any('[^\\0\\t\\n\\r .\\\\{}\\u3000]', escaped, placeholder)}${pattern})?`;
const complex = `${o}(?:${declaration}${o})*${any(quoted, matcher)}${o}`;
const MESSAGE = new RegExp(`^${any(simple, complex)}$`, 'u');

function isWellFormed(source) {
  try {
    return !!parseMessage(source);
  } catch (error) {
    return error.type === 'duplicate-option-name';
  }
}

const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom('', ...' \n\u3000\u00a0\u200e\u2066{}|\\$:#/@=*.a1\0'),
);
const edited = fc
  .tuple(anyModel.map(stringifyMessage), fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([source, edits]) =>
    edits.reduce((text, [place, dropped, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + dropped);
    }, source),
  );

test("the parser accepts exactly what the specification's grammar does", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(fc.oneof(nearlyMf2, edited), (source) => {
      verdicts.add(MESSAGE.test(source));
      expect(isWellFormed(source)).toBe(MESSAGE.test(source));
    }),
    { numRuns: 4000 },
  );
  expect(verdicts.size).toBe(2);
});
