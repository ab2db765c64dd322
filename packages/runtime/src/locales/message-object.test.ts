import { expect, test } from 'vitest';
import { messageKey } from './message-object.js';

test.for([
  ['message description', 'message'],
  ['message title', undefined],
  ['description', undefined],
  ['defaultMessage title', 'defaultMessage'],
  ['defaultMessage message', 'message'],
  ['string developer_comment', 'string'],
  ['string context', undefined],
  ['string first_name', undefined],
  ['developer_comment', undefined],
])('an object with the keys %s has its message in %s', ([keys, key]) => {
  expect(messageKey(keys.split(' '))).toBe(key);
});
