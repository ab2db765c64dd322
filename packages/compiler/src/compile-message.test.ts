import { formatToParts } from '@mf2kit/runtime/compiled';
import fc from 'fast-check';
import { MessageFormat, stringifyMessage } from 'mf2kit';
import { expect, test } from 'vitest';
import { compileMessage } from './compile-message.js';
import { createApp } from './test-support/app.js';

const text = fc
  .array(fc.constantFrom(...'a \n\r"\'`\\{}|.$@*/<!\u2028\u2066\ud800😀', '</script>', '${x}'))
  .map((pieces) => pieces.join(''));
const asText = (value) =>
  stringifyMessage({ type: 'message', declarations: [], pattern: ['_', value] });
const asLiteral = (value) => `|${value.replace(/[\\|]/g, '\\$&')}|`;

const part = fc.oneof(
  text.map(asText),
  text.map((value) => `{${asLiteral(value)} :string @note=${asLiteral(value)}}`),
  text.map((value) => `{#a __proto__=${asLiteral(value)} n=$n}`),
  fc.constantFrom('{$n}', '{$at}', '{$missing}', '{$n :percent}', '{$at :date}', '{$n :date}'),
  fc.constantFrom('{x :number}', '{:constructor}', '{:__proto__}', '{/a}'),
);
const pattern = fc.array(part, { maxLength: 4 }).map((parts) => parts.join(''));
const source = fc.oneof(
  pattern,
  fc
    .tuple(pattern, pattern)
    .map(([one, other]) => `.input {$n :integer} .match $n one {{${one}}} * {{${other}}}`),
);

test('a compiled message gives the text, the parts and the errors of MessageFormat', async () => {
  const app = createApp({});
  let count = 0;
  const locale = fc.constantFrom('en', 'fr', 'ar-EG');
  const property = fc.asyncProperty(locale, source, fc.nat(3), async (locale, source, n) => {
    const file = `${count++}.js`;
    app.write({ [file]: compileMessage(locale, source) });
    const { message } = await import(app.path(file));
    const values = { n, at: new Date(0) };
    const timeZone = 'Asia/Tokyo';
    const direct = new MessageFormat(locale, source, { timeZone });
    const outcome = (format) => {
      const errors = [];
      return [format((error) => errors.push(error.type)), errors];
    };
    expect(outcome((onError) => message(values, { timeZone, onError }))).toEqual(
      outcome((onError) => direct.format(values, onError)),
    );
    expect(outcome((onError) => formatToParts(message, values, { timeZone, onError }))).toEqual(
      outcome((onError) => direct.formatToParts(values, onError)),
    );
  });
  await fc.assert(property);
});
