import { MessageError, type ErrorHandler, type ErrorTag } from '@mf2kit/runtime';

declare const console: { warn(...data: unknown[]): void };

type CatalogTag =
  | 'missing-message'
  | 'invalid-message'
  | 'load-failed'
  | 'bad-catalog-file'
  | 'bad-markup';
export type ErrorDetails = NonNullable<ConstructorParameters<typeof MessageError>[2]>;

/** The total length of the warnings that are remembered: a few thousand usual ones. */
const MAX_WARNED_LENGTH = 250_000;

/** Makes a tag with only its lineage, so that bundles need not hold the table of all tags. */
export const catalogTag = (name: CatalogTag): ErrorTag =>
  ({ lineage: [name, 'catalog-error'] }) as never;

export const catalogError = (
  name: CatalogTag,
  reason: string,
  details?: ErrorDetails,
): MessageError => new MessageError(catalogTag(name), reason, details);

export const warn: ErrorHandler = (error) => console.warn(error);

/** Warns of each error once. A missing translation would otherwise be logged on every render. */
export function warnOnce(): ErrorHandler {
  const warned = new Set<string>();
  let length = 0;
  return (error) => {
    const key = [error.locale, error.id, error.message].join();
    if (warned.has(key)) return;
    if (length > MAX_WARNED_LENGTH) {
      warned.clear();
      length = 0;
    }
    length += key.length;
    warned.add(key);
    warn(error);
  };
}
