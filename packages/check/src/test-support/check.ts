import { intlFunctions } from '@mf2kit/functions-intl';
import { intlExtras } from '@mf2kit/functions-intl/extras';
import { defineFunction, types } from '@mf2kit/runtime';
import { checkCatalog, checkMessage } from '../index.js';

const taking = (operand, more = {}) => defineFunction({ operand, format: String, ...more });

export const functions = {
  ...intlFunctions,
  'intl:list': intlExtras['intl:list'],
  'intl:range': intlExtras['intl:range'],
  'x:plain': (_context, _options, operand) => ({ type: 'string', toString: () => `${operand}` }),
  'x:upper': taking(types.string, { result: 'string' }),
  'x:whole': taking(types.integer),
  'x:flag': taking(types.boolean),
  'x:sum': taking(types.listOf(types.number), { result: 'number' }),
  'x:grid': taking(types.listOf(types.listOf(types.number, 2), 2)),
  'x:suit': taking(types.oneOf('hearts', 'spades')),
  'x:size': defineFunction({
    operand: types.number,
    keys: ['small', 'large'],
    select: (value) => (value < 10 ? 'small' : 'large'),
  }),
};

/** Each diagnostic as its rule and the text that it points at. */
export const found = (source, options = {}) =>
  checkMessage(source, { functions, ...options }).map(
    ({ rule, start, end }) => `${rule} ${source.slice(start, end)}`,
  );

/** The one diagnostic of a message. */
export function only(source, options = {}) {
  const diagnostics = checkMessage(source, { functions, ...options });
  if (diagnostics.length !== 1) throw new Error(`Expected one: ${JSON.stringify(diagnostics)}`);
  return diagnostics[0];
}

/** Checks a catalogue given as messages by id by locale. */
export const catalogOf = (locales, options = {}) =>
  checkCatalog(
    Object.entries(locales).map(([locale, messages]) => ({
      file: `${locale}.json`,
      locale,
      text: typeof messages === 'string' ? messages : JSON.stringify(messages, null, 2),
    })),
    { functions, ...options },
  );

export const foundIn = (locales, options) =>
  catalogOf(locales, options).diagnostics.map(({ rule, locale, id }) => `${rule} ${locale} ${id}`);

/** A message that selects on `$n`, with a variant for each of the keys. */
export const plural = (keys, call = ':number') =>
  `.input {$n ${call}} .match $n ${keys
    .split(' ')
    .map((key) => `${key} {{{$n} things}}`)
    .join(' ')}`;
