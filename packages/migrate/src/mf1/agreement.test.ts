import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { MessageFormat } from 'mf2kit';
import { expect, test } from 'vitest';
import { convertMF1, fromMF1 } from '../index.js';
import { verifyMF1 } from '../verify/mf1.js';
import { verifying } from '../test-support/format.js';

const locales = fc.constantFrom('en', 'pl', 'ar', 'fr', 'cy', 'ja');
const counts = fc.constantFrom('n', 'm', '0');
const texts = fc.constantFrom(
  'a',
  'b',
  ' ',
  '.',
  '\\',
  '|',
  '#',
  "''",
  "it's",
  "'{x}'",
  "'<b>'",
  '<br/>',
  '\n',
  '😀',
);
const styles = fc.constantFrom(
  '',
  ', integer',
  ', percent',
  ', ::.00',
  ', ::K',
  ', ::currency/EUR +!',
  ', ::unit/meter .0',
);

const casesOf = (keys, body) =>
  fc
    .tuple(
      fc.uniqueArray(fc.tuple(fc.constantFrom(...keys), body), {
        selector: ([key]) => key,
        maxLength: 3,
      }),
      body,
    )
    .map(([cases, other]) =>
      [...cases, ['other', other]].map(([key, text]) => `${key} {${text}}`).join(' '),
    );

function messages(depth) {
  const flat = [
    texts,
    texts,
    fc.constantFrom('{g}', '{n}', '{0}', '#'),
    fc.tuple(counts, styles).map(([name, style]) => `{${name}, number${style}}`),
  ];
  if (depth === 0)
    return fc.array(fc.oneof(...flat), { maxLength: 2 }).map((parts) => parts.join('-'));
  const body = messages(depth - 1);
  const plural = fc
    .tuple(
      counts,
      fc.constantFrom('plural', 'plural', 'selectordinal'),
      fc.constantFrom('', '', 'offset:1', 'offset:2'),
      casesOf(['=0', '=1', '=2', 'zero', 'one', 'two', 'few', 'many'], body),
    )
    .map(([name, type, offset, cases]) => `{${name}, ${type}, ${offset} ${cases}}`);
  const select = fc
    .tuple(fc.constantFrom('g', 'h', 'n'), casesOf(['x', 'y', '1'], body))
    .map(([name, cases]) => `{${name}, select, ${cases}}`);
  const part = fc.oneof(
    fc.oneof(...flat),
    plural,
    select,
    body.map((text) => `<b>${text}</b>`),
  );
  return fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join('-'));
}

const count = fc.oneof(
  fc.integer({ min: 0, max: 6 }),
  fc.constantFrom(-1, 11, 22, 103, 1.5, 1234.5678, 1e6),
);
const key = fc.constantFrom('x', 'y', 'z', 1);
const valueSets = fc.array(fc.record({ n: count, m: count, 0: count, g: key, h: key }), {
  minLength: 20,
  maxLength: 20,
});

function withTags(locale, message, values) {
  const parts = new MessageFormat(locale, message, { bidiIsolation: 'none' });
  return values.map((each) =>
    parts
      .formatToParts(each, expect.unreachable)
      .map((part) =>
        part.kind
          ? { open: '[', close: ']' }[part.kind]
          : (part.value ?? part.parts.map(({ value }) => value).join('')),
      )
      .join(''),
  );
}

test('generated messages print what intl-messageformat prints', () => {
  fc.assert(
    fc.property(messages(2), locales, valueSets, (source, locale, values) => {
      const old = new IntlMessageFormat(source, locale);
      const expected = values.map((each) =>
        old.format({ ...each, b: (inside) => `[${inside.join('')}]` }),
      );
      expect(withTags(locale, fromMF1(source), values)).toEqual(expected);
      const renamed = values.map((each) => ({ ...each, _0: each[0] }));
      expect(withTags(locale, convertMF1(source, { locale }).text, renamed)).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

test.for(['formatjs', 'icu'])(
  'verifying finds no difference in generated messages, as %s reads them',
  (dialect) => {
    fc.assert(
      fc.property(messages(1), locales, (source, locale) => {
        // In ICU its second apostrophe would quote what follows.
        fc.pre(dialect !== 'icu' || !source.includes("'<b>'"));
        const conversion = convertMF1(source, { locale, dialect });
        expect(verifyMF1(source, conversion, verifying(locale, { dialect })).differences).toEqual(
          [],
        );
      }),
      { numRuns: 100 },
    );
  },
);

test('no variant of generated selects can be left out', () => {
  const choices = (depth) =>
    depth === 0
      ? fc.constantFrom('1', '2')
      : fc
          .tuple(fc.constantFrom('a', 'b', 'c'), casesOf(['x', 'y'], choices(depth - 1)))
          .map(([name, cases]) => `{${name}, select, ${cases}}`);
  const keys = ['x', 'y', 'z'];
  const values = keys.flatMap((a) => keys.flatMap((b) => keys.map((c) => ({ a, b, c }))));
  fc.assert(
    fc.property(choices(3), (source) => {
      const message = fromMF1(source);
      const old = new IntlMessageFormat(source, 'en');
      const expected = values.map((each) => old.format(each));
      expect(withTags('en', message, values)).toEqual(expected);
      for (const variant of message.variants?.slice(0, -1) ?? []) {
        const variants = message.variants.filter((each) => each !== variant);
        expect(withTags('en', { ...message, variants }, values)).not.toEqual(expected);
      }
    }),
  );
});
