export type { Formatters, PackedError, PackedOptions } from './call.js';
export type { Pack, PackedLocale } from './format.js';
export { definePacked, type PackedFunction } from './message.js';
export { chooseLocale, type RequestedLocales } from './negotiate.js';
export type { MarkupPart, Part } from './part-types.js';
export { formatToParts } from './parts.js';
export { pickNamespaces } from './pick.js';
export { createTranslator } from './translator.js';
export { unpack } from './unpack.js';
export type {
  MessageArguments,
  MessageSource,
  Namespace,
  Scoped,
  Translate,
  UntypedMessages,
} from './types.js';

// Generated modules import the formatters by the names that packs have for them.
export { amount } from './formatters/amount.js';
export { bare } from './formatters/bare.js';
export { date } from './formatters/date.js';
export { list } from './formatters/list.js';
export { markup, misplacedMarkup } from './formatters/markup.js';
export { integer, number } from './formatters/number.js';
export { offset } from './formatters/offset.js';
export { alias, chained, literal, variable } from './formatters/references.js';
export { runtime } from './formatters/runtime.js';
export { normalizingString, string } from './formatters/string.js';
export { unicode } from './formatters/unicode.js';
