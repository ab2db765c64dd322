import { expect, test } from 'vitest';
import { readFallbacks } from './fallbacks.js';

test('tags are made canonical', () => {
  expect(readFallbacks({ zh_hk: ['zh_TW'] }, ['zh-TW'])).toEqual({ 'zh-HK': ['zh-TW'] });
});

test.for([
  [['de'], /The fallbacks cannot be.*de-CH/],
  [null, /The fallbacks cannot be null/],
  [{ de: 'en' }, /The fallbacks of de cannot be "en"/],
  [{ de: ['english'] }, /"english" is not a locale/],
  [{ de: [1] }, /1 is not a locale/],
  [{ default: ['en'] }, /"default" is not a locale/],
])('%j is refused', ([given, message]) => {
  expect(() => readFallbacks(given, ['en'])).toThrow(message);
});
