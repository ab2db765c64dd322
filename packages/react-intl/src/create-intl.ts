import { InvalidConfigError, logError, MissingDataError } from './errors.js';
import { intlObjects } from './formatters/cache.js';
import { valueFormatters } from './formatters/values.js';
import { messageFormatter } from './message/format-message.js';
import type { IntlCache, IntlConfig, IntlShape, ResolvedIntlConfig } from './types.js';

/** `Intl` objects are cached for the whole app, so this holds nothing. */
export const createIntlCache = (): IntlCache => ({});

export function createIntl(given: IntlConfig, _cache?: IntlCache): IntlShape {
  const config: ResolvedIntlConfig = {
    ...given,
    messages: given.messages ?? {},
    formats: given.formats ?? {},
    defaultLocale: given.defaultLocale ?? 'en',
    defaultFormats: given.defaultFormats ?? {},
    fallbackOnEmptyString: given.fallbackOnEmptyString ?? true,
    onError: given.onError ?? logError,
  };
  const { locale, defaultLocale, onError } = config;
  if (!locale) {
    onError(new InvalidConfigError(`No locale was given, so ${defaultLocale} is used`));
    config.locale = defaultLocale;
  } else if (!Intl.NumberFormat.supportedLocalesOf(locale).length) {
    onError(new MissingDataError(`Missing locale data for locale: "${locale}"`));
  }
  const formatMessage = messageFormatter(config);
  return {
    ...config,
    ...valueFormatters(config),
    formatters: intlObjects,
    formatMessage,
    $t: formatMessage,
  };
}
