import { readFileSync } from 'node:fs';
import { MessageFormat } from 'mf2kit';
import { expect, test } from 'vitest';
import { convertMF1, fromMF1 } from '../index.js';

const file = new URL('../../../../../shared/cases/mf1/formatjs.json', import.meta.url);
const { tests, defaultTestProperties } = JSON.parse(readFileSync(file, 'utf8'));

test.for(tests)('$description: $exp', ({ src, locale, params, exp }) => {
  const format = (message, renames = new Map()) =>
    new MessageFormat(locale, message, defaultTestProperties).format(
      Object.fromEntries(params.map(({ name, value }) => [renames.get(name) ?? name, value])),
      expect.unreachable,
    );
  expect(format(fromMF1(src))).toBe(exp);
  for (const { text, renames } of [convertMF1(src), convertMF1(src, { locale })])
    expect(format(text, renames)).toBe(exp);
});
