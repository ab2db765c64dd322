import { MessageFormat } from 'mf2kit';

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
