import { negotiate } from '@mf2kit/runtime/internal';
import { chooseLocale } from 'mf2kit/packed';
import { expect, test } from 'vitest';
import { answersFor } from '../../packages/compiler/src/pack/answers.js';

const locales = ['en', 'en-GB', 'pt-BR', 'pt-PT', 'zh-CN', 'zh-TW', 'sr-Latn', 'nb'];
const answers = answersFor(locales, {});

const TAGS =
  `en en-US en-AU en-Latn-AU en-Latn-US EN_gb en-GB-u-hc-h12 pt pt-AO pt-Latn-MZ zh zh-HK zh-SG
  zh-Hant zh-Hans-TW zh-Hant-CN sr sr-ME sr-Latn-RS sr-Cyrl-ME no nb-NO de xx`.split(/\s+/);
const HEADERS = ['de,pt;q=0.5', 'pt;q=0.1,zh-TW;q=0.9', 'zh-HK,zh;q=0.9', 'nb;q=0,de', '', 'de,*'];

test.for([...TAGS, ...HEADERS])("the compiled answer for '%s' is the runtime's", (requested) => {
  expect(chooseLocale(requested, locales, answers)).toBe(
    negotiate(requested, locales, 'en').locale,
  );
});

const OTHERS = [
  'de',
  'en',
  'es',
  'fr',
  'hi',
  'ru',
  'sr',
  'sr-Latn',
  'ca',
  'ca-valencia',
  'zh-Hant',
];
const otherAnswers = answersFor(OTHERS, {});

test.for(
  `sr@latin sr_RS@latin sr_RS.UTF-8@latin sr@cyrillic sr_ME@cyrillic sr@Latn sr@ijekavianlatin
  es_ES@euro ca@valencia zh_CN_#Hant ht ht,es ht-HT,xx ht,* ht,fr;q=0 hi-Latn hi-Latn-IN
  hi-Latn,es hi-IN ru-Latn ru-Latn,es`.split(/\s+/),
)("so it is for modifiers, scripts and last resorts: '%s'", (requested) => {
  expect(chooseLocale(requested, OTHERS, otherAnswers)).toBe(
    negotiate(requested, OTHERS, 'de').locale,
  );
});

test("a region's answer is not repeated for the language's only script", () => {
  expect(Object.keys(answers).filter((tag) => tag.startsWith('en-latn')).length).toBeLessThan(5);
});
