export { createCatalog } from './create-catalog.js';
export type {
  Catalog,
  CatalogMessage,
  CatalogOptions,
  FormatArguments,
  FormatOptions,
  LocaleLoader,
  MessageId,
  RequestedLocales,
  Translator,
  TranslatorOptions,
  UntypedMessages,
} from './types.js';
