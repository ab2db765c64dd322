import { report, type Call, type Formatter, type Result } from '../call.js';
import type { MarkupPart } from '../part-types.js';

/** Markup whose options are all literals. Its settings are its part. */
export const markup: Formatter = (_scope, part: MarkupPart) => () => ({
  text: '',
  isolate: '',
  part,
});

/** Markup that has no partner, or is nested too deep. */
export const misplacedMarkup: Formatter = (_scope, part: MarkupPart) => (_operand, call) =>
  misplaced(call, part);

/** Parts have such markup like any other. A tree of nodes leaves it out, and reports it. */
export function misplaced(call: Call, part: MarkupPart): Result {
  if (!('toNode' in call.options)) return { text: '', isolate: '', part };
  report({ ...call, source: `#${part.name}` }, 'bad-markup');
  return { text: '', isolate: '' };
}
