import { expect, test } from 'vitest';
import { run } from './test-support/run.js';

test.for([
  ['en', 'pt-BR', 'type=language', 'Brazilian Portuguese'],
  ['en', 'pt_br', 'type=language languageDisplay=standard', 'Portuguese (Brazil)'],
  ['en', new Intl.Locale('de-u-co-phonebk'), 'type=language', 'German'],
  ['fr', 'de', 'type=language', 'allemand'],
  ['de', 'fr', 'type=region', 'Frankreich'],
  ['en', 'US', 'type=region style=short', 'US'],
  ['en', 419, 'type=region', 'Latin America'],
  ['en', 'CYRL', 'type=script', 'Cyrillic'],
  ['en', 'jpy', 'type=currency', 'Japanese Yen'],
  ['en', 'qqq', 'type=language', 'qqq !unsupported-operation'],
  ['en', 'QQQ', 'type=currency', 'QQQ !unsupported-operation'],
  ['en', 'Germany', 'type=region', '{$x} !bad-operand'],
  ['en', '', 'type=language', '{$x} !bad-operand'],
  ['en', null, 'type=language', '{$x} !bad-operand'],
  ['en', 'de', '', '{$x} !bad-option'],
  ['en', 'de', 'type=country', '{$x} !bad-option'],
])('in %s, %s with "%s" is %s', ([locale, x, options, expected]) => {
  expect(run(`{$x :intl:name ${options}}`, { x }, { locale })).toBe(expected);
});
