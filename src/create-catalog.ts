import {
  createCatalog as createBareCatalog,
  type Catalog,
  type CatalogOptions,
  type UntypedMessages,
} from '@mf2kit/catalog';
import { intlFunctions } from '@mf2kit/functions-intl';
import { parseValidMessage } from '@mf2kit/parser';

export type * from '@mf2kit/catalog';

/**
 * Gives messages by id and locale, with the parser and all of the specification's functions.
 * Throws `bad-locale` if a locale is meaningless or given twice, or the source locale is not given.
 */
export const createCatalog = <Messages = UntypedMessages>(
  options: CatalogOptions,
): Catalog<Messages> =>
  createBareCatalog({
    ...options,
    parse: options.parse ?? parseValidMessage,
    functions: { ...intlFunctions, ...options.functions },
  });
