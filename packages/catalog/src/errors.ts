import { MessageError, type ErrorTag } from '@mf2kit/runtime';

type CatalogTag = 'missing-message' | 'invalid-message' | 'load-failed' | 'bad-catalog-file';
export type ErrorDetails = NonNullable<ConstructorParameters<typeof MessageError>[2]>;

/** Only the lineage: the whole table of tags would weigh on every bundle. */
export const catalogTag = (name: CatalogTag): ErrorTag =>
  ({ lineage: [name, 'catalog-error'] }) as never;

export const catalogError = (name: CatalogTag, reason: string, details: ErrorDetails) =>
  new MessageError(catalogTag(name), reason, details);

export const warn = (error: MessageError): void => console.warn(error);
