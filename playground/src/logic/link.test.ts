import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, writeLink } from './link.js';
import { blankState } from './state.js';

test('a link gives back any state, after a browser has parsed it', () => {
  const text = fc.string({ unit: 'binary' });
  const names = fc.constantFrom('n', 'user.name', '__proto__', 'message', 'unset', 'имя');
  const states = fc.record({
    source: text.map(
      (each) => `$n $user.name $__proto__ $message $unset $имя ${each.replaceAll('\r', '')}`,
    ),
    locale: text,
    timeZone: fc.constantFrom('UTC', 'Asia/Tokyo', 'Etc/GMT+5'),
    functions: fc.constantFrom('intl', 'temporal', 'formatjs'),
    values: fc.array(fc.tuple(names, fc.option(text))).map((entries) => new Map(entries)),
  });
  fc.assert(
    fc.property(states, (state) => {
      const { hash } = new URL(writeLink(state), 'http://localhost/');
      expect(readLink(hash)).toEqual({ state: { ...state } });
    }),
  );
});

test('a value whose variable has left the message is not shared', () => {
  const values = new Map([
    ['name', 'Ada'],
    ['salary', '100'],
  ]);
  const { state } = readLink(writeLink({ ...blankState, source: 'Hi {$name}', values }));
  expect(state.values).toEqual(new Map([['name', 'Ada']]));
});

test.for(['', '#'])('no fragment is no fault: %j', (fragment) => {
  expect(readLink(fragment)).toEqual({});
});

test('a message alone is enough', () => {
  expect(readLink('#message=Hi')).toEqual({ state: { ...blankState, source: 'Hi' } });
});

test.for([
  ['cut inside an escape', '#message=%7B%2'],
  ['cut inside a character', '#message=%D0'],
  ['cut before the message', '#locale=pl&timeZo'],
  ['not ours', '#section-2'],
])('a link that is %s gives only a note', ([, fragment]) => {
  expect(readLink(fragment)).toEqual({ note: expect.stringContaining('broken') });
});

test.for([
  ['timeZone', 'Mars/Olympus'],
  ['functions', 'moment'],
  ['functions', 'constructor'],
])('an unknown %s (%s) falls back with a note, and the message is kept', ([key, value]) => {
  expect(readLink(`#message=Hi&${key}=${value}`)).toEqual({
    state: { ...blankState, source: 'Hi' },
    note: expect.stringContaining(`“${value}”`),
  });
});

test('line breaks become those of the editor', () => {
  expect(readLink('#message=a%0D%0Ab%0Dc').state.source).toBe('a\nb\nc');
});
