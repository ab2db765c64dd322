import type { Formatter } from '../call.js';
import type { MarkupPart } from '../part-types.js';

/** Markup whose options are all literals. The compiler has found whether it has its partner. */
export const markup: Formatter =
  (_scope, [part, isMisplaced]: [MarkupPart, 1?]) =>
  () => ({ text: '', isolate: '', part, isMisplaced });
