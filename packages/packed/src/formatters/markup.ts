import type { Formatter } from '../call.js';
import type { MarkupPart } from '../part-types.js';

/** Markup whose options are all literals. Its settings are its part. */
export const markup: Formatter = (_scope, part: MarkupPart) => () => ({
  text: '',
  isolate: '',
  part,
});
