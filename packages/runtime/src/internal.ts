// For the other mf2kit packages only: not part of the public API.
export { didYouMean, nfc, show } from '@mf2kit/model/internal';
export { mismatch, toType } from './check-options.js';
export { canonicalLocale, resolveLocales } from './locale.js';
export { intlKey, memoize } from './memoize.js';
export { checkModel, Formatter } from './message-format.js';
export { isDate, isObject, toText, unwrap } from './values.js';
export { prepareWith } from './prepare.js';
export { ROUNDING_MODES } from './rounding-modes.js';
export { listFormat, numberFormat } from './intl-formats.js';
export * from './locales/index.js';
