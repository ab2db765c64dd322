import { intlFunctions } from '@mf2kit/functions-intl';
import { parseMessage } from '@mf2kit/parser';
import { MessageFormat as ModelFormat } from '../index.js';

/** The runtime's own class, given a parser and the default functions so that tests can be written in MF2. */
export class MessageFormat extends ModelFormat {
  constructor(locales, source, options = {}) {
    const functions = { ...intlFunctions, ...options.functions };
    if (typeof source !== 'string') super(locales, source, { ...options, functions });
    else super(locales, parseMessage(source), { ...options, sourceText: source, functions });
  }
}

/** Formats without isolates, and gives the text with the errors and their types. */
export function run(source, values, { locale = 'en', ...options } = {}) {
  const errors = [];
  const message = new MessageFormat(locale, source, { bidiIsolation: 'none', ...options });
  const text = message.format(values, (error) => errors.push(error));
  return { text, errors, types: errors.map(({ type }) => type) };
}

export function partsOf(source, values, { locale = 'en', ...options } = {}) {
  return new MessageFormat(locale, source, { bidiIsolation: 'none', ...options }).formatToParts(
    values,
    () => {},
  );
}
