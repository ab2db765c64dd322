import { MessageError, type ErrorHandler, type ErrorTag } from '@mf2kit/runtime';

declare const console: { warn(...data: unknown[]): void };

type CatalogTag =
  | 'missing-message'
  | 'invalid-message'
  | 'load-failed'
  | 'bad-catalog-file'
  | 'bad-markup';
export type ErrorDetails = NonNullable<ConstructorParameters<typeof MessageError>[2]>;

const MAX_WARNED = 1000;

/** Only the lineage: the whole table of tags would weigh on every bundle. */
export const catalogTag = (name: CatalogTag): ErrorTag =>
  ({ lineage: [name, 'catalog-error'] }) as never;

export const catalogError = (
  name: CatalogTag,
  reason: string,
  details?: ErrorDetails,
): MessageError => new MessageError(catalogTag(name), reason, details);

export const warn: ErrorHandler = (error) => console.warn(error);

/** A gap in a translation comes up on every render, and would drown the log. */
export function warnOnce(): ErrorHandler {
  const warned = new Set<string>();
  return (error) => {
    const key = [error.locale, error.id, error.message].join();
    if (warned.has(key)) return;
    if (warned.size >= MAX_WARNED) warned.clear();
    warned.add(key);
    warn(error);
  };
}
