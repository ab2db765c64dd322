import cldr from 'cldr-core/supplemental/parentLocales.json';
import { expect, test } from 'vitest';
import { fallbackChain, parentLocales } from './fallback-chain.js';

test.for([
  ['pt-BR', 'pt pt-BR pt-PT', 'pt-BR pt en'],
  ['zh-TW', 'zh zh-Hans zh-Hant zh-TW', 'zh-TW zh-Hant en'],
  ['zh-CN', 'zh zh-Hans zh-Hant zh-CN', 'zh-CN zh-Hans zh en'],
  ['sr-Latn', 'sr sr-Latn', 'sr-Latn en'],
  ['es-MX', 'es es-419 es-AR es-MX', 'es-MX es-419 es en'],
  ['de-CH-1996', 'de de-CH de-1901', 'de-CH de en'],
  ['nb', 'no nb nn', 'nb no en'],
  ['fr', 'fr-CA', 'en'],
])('%s among %s', ([locale, available, chain]) => {
  expect(fallbackChain(locale, [...available.split(' '), 'en'], 'en').join(' ')).toBe(chain);
});

test("the source locale's own parent comes last", () => {
  expect(fallbackChain('pl', ['en', 'en-US', 'pl'], 'en-US')).toEqual(['pl', 'en-US', 'en']);
});

const regional = Object.entries(cldr.supplemental.parentLocales.parentLocale).filter(([, parent]) =>
  /^(en-001|es-419|pt-PT|zh-Hant-HK)$/.test(parent),
);

test.for(regional)('%s inherits from %s, as in CLDR', ([locale, parent]) => {
  expect(parentLocales(locale, [parent])).toEqual([parent]);
});
