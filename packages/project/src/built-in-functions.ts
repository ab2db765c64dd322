// For the other mf2kit packages only. It is apart from `/internal`, which loads the whole compiler.
import { intlFunctions } from '@mf2kit/functions-intl';
import { intlExtras } from '@mf2kit/functions-intl/extras';
import { duration, relative } from '@mf2kit/functions-temporal';
import type { Functions } from '@mf2kit/runtime';

/** The functions that need no plugin, since a module imports only those that it uses. */
export const builtInFunctions: Functions = {
  ...intlFunctions,
  ...intlExtras,
  'temporal:duration': duration,
  'temporal:relative': relative,
};
