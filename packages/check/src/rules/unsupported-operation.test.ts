import { expect, test } from 'vitest';
import { found } from '../test-support/check.js';

test.for([['a unit that Intl lacks', '{$n :unit unit=parsec}', '{$n :unit unit=parsec}']])(
  'reports %s',
  ([, source, text]) => {
    expect(found(source)).toEqual([`unsupported-operation ${text}`]);
  },
);

test.for([
  ['a unit that it has', '{$n :unit unit=meter}'],
  ['a unit that the caller sets', '{$n :unit unit=$u} {$m :unit}'],
])('is quiet about %s', ([, source]) => {
  expect(found(source)).toEqual([]);
});
