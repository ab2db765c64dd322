import { formatToParts as packedToParts } from '@mf2kit/packed';
import { formatToParts as compiledToParts, type CompiledMessage } from '@mf2kit/runtime/compiled';

export * from '@mf2kit/runtime/compiled';
// Compiled modules import these by name.
export {
  currency,
  date,
  datetime,
  integer,
  number,
  offset,
  percent,
  string,
  time,
  unit,
} from '@mf2kit/functions-intl';

/** Formats a compiled message to parts, whether it was optimised or not. */
export const formatToParts = ((message: CompiledMessage, values?: object, options?: object) =>
  message.model
    ? compiledToParts(message, values, options)
    : packedToParts<object>(message, values, options)) as typeof compiledToParts;
