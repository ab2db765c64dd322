import { availableLocales } from 'cldr-core/availableLocales.json';
import cldr from 'cldr-core/supplemental/parentLocales.json';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fallbackChain } from './fallback-chain.js';

afterEach(() => void vi.unstubAllGlobals());

test.for([
  ['pt-BR', 'pt pt-BR pt-PT', 'pt-BR pt en'],
  ['zh-TW', 'zh zh-Hans zh-Hant zh-TW', 'zh-TW zh-Hant en'],
  ['zh-CN', 'zh zh-Hans zh-Hant zh-CN', 'zh-CN zh-Hans zh en'],
  ['sr-Latn', 'sr sr-Latn', 'sr-Latn en'],
  ['es-MX', 'es es-419 es-AR es-MX', 'es-MX es-419 es en'],
  ['es-FR', 'es es-419', 'es en'],
  ['en-DE', 'en-001 en-150 en-GB', 'en-150 en-001 en'],
  ['en-XA', 'en-001 en-XA', 'en-XA en'],
  ['de-CH-1996', 'de de-CH de-1901', 'de-CH de en'],
  ['ca-ES-valencia', 'ca ca-ES ca-valencia', 'ca-ES ca-valencia ca en'],
  ['nb', 'no nb nn', 'nb no en'],
  ['nn-NO', 'nb nn', 'nn nb en'],
  ['fr', 'fr-CA', 'en'],
])('%s among %s', ([locale, available, chain]) => {
  expect(fallbackChain(locale, [...available.split(' '), 'en'], 'en').join(' ')).toBe(chain);
});

test("the source locale's own parent comes last", () => {
  expect(fallbackChain('pl', ['en', 'en-US', 'pl'], 'en-US')).toEqual(['pl', 'en-US', 'en']);
});

describe('named fallbacks', () => {
  const available = 'en de de-CH de-DE es fr gl gl-ES pt pt-BR zh-HK zh-TW'.split(' ');

  test.for([
    ['zh-HK', { 'zh-HK': ['zh-TW'] }, 'zh-HK zh-TW en'],
    ['de-CH', { 'de-CH': ['de-DE'] }, 'de-CH de-DE de en'],
    ['pt-BR', { 'pt-BR': ['es', 'fr'] }, 'pt-BR pt es fr en'],
    ['gl-ES', { gl: ['es-MX', 'pt'] }, 'gl-ES gl es pt en'],
    ['ca-ES', { ca: ['es'] }, 'es en'],
    ['gl', { gl: ['es'], es: ['pt', 'gl'] }, 'gl es pt en'],
    ['fr', { en: ['de'] }, 'fr en de'],
  ])('%s with %j', ([locale, given, chain]) => {
    expect(fallbackChain(locale, available, 'en', given).join(' ')).toBe(chain);
  });
});

describe.for(['with', 'without'])('all of CLDR, %s Intl.Locale', (host) => {
  const { parentLocale } = cldr.supplemental.parentLocales;
  const all = [...new Set([...availableLocales.full, ...Object.entries(parentLocale).flat()])];
  const locales = all.filter((locale) => locale !== 'und');
  const { Locale, getCanonicalLocales } = Intl;

  /** One name for tags that mean the same, such as `sr` and `sr-Cyrl`, or `nb` and `no`. */
  function meaning(tag) {
    const { language, script } = new Locale(tag).maximize();
    const rest = tag.replace(/^\w+(-[A-Z][a-z]{3})?/, '');
    return `${language === 'nb' ? 'no' : language}-${script}${rest}`;
  }

  function ancestors(locale) {
    const parent = parentLocale[locale] ?? locale.replace(/(^|-)\w+$/, '');
    // A script that is not the language's usual one does not inherit from the language.
    const isOtherScript = /^\w+-\w{4}$/.test(locale) && meaning(locale) !== meaning(parent);
    if (!parent || parent === 'und' || (isOtherScript && !parentLocale[locale])) return [locale];
    return [locale, ...ancestors(parent)];
  }

  test('each locale falls back to its ancestors, in order, and to no other', async () => {
    const canonical = locales.filter((locale) => getCanonicalLocales(locale)[0] === locale);
    // CLDR lists a few scripts that have no locale. The table for small engines leaves those out.
    const tested = canonical.filter(
      (each) => host === 'with' || availableLocales.full.includes(each),
    );
    vi.resetModules();
    if (host === 'without') vi.stubGlobal('Intl', { getCanonicalLocales });
    const { localeWithFallbacks } = await import('./fallback-chain.js');
    const distinct = (chain) => [...new Set(chain.map(meaning))].join(' ');
    const wrong = tested.flatMap((locale) => {
      const languages = [locale.split('-')[0], 'en', 'fr', 'no', 'nb'];
      const available = tested.filter((each) => languages.includes(each.split('-')[0]));
      const expected = distinct(ancestors(locale).filter((each) => available.includes(each)));
      const actual = distinct(localeWithFallbacks(locale, available));
      return actual === expected ? [] : [{ locale, expected, actual }];
    });
    expect(wrong).toEqual([]);
    expect(tested.length).toBeGreaterThan(700);
  });
});
