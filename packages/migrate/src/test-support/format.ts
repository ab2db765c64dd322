import { intlFunctions, MessageFormat } from 'mf2kit';

export const verifying = (locale, options = {}) => ({
  locale,
  functions: intlFunctions,
  ...options,
});

export const format = (message, values, locale = 'en') =>
  new MessageFormat(locale, message, { bidiIsolation: 'none', timeZone: 'UTC' }).format(
    values,
    (error) => {
      throw error;
    },
  );

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
