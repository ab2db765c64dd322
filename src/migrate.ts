import { intlFunctions } from '@mf2kit/functions-intl';
import {
  DraftMessageFormat as BareDraftMessageFormat,
  type DraftMessageFormatOptions,
} from '@mf2kit/migrate';
import type { Locales } from '@mf2kit/runtime';

export * from '@mf2kit/migrate';

/** Formats a message in the early MF2 draft's syntax, with all of the specification's functions. */
export class DraftMessageFormat extends BareDraftMessageFormat {
  constructor(locales: Locales, source: string, options?: DraftMessageFormatOptions) {
    super(locales, source, { ...options, functions: { ...intlFunctions, ...options?.functions } });
  }
}
