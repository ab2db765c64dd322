import type { Rule } from './rule.js';
import { reportRunErrors } from './run-errors.js';

/**
 * Reports a call that is valid, but that the function or the host cannot carry out.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#unsupported-operation
 */
export const unsupportedOperation: Rule = {
  name: 'unsupported-operation',
  severity: 'error',
  description: 'A function cannot do this here',
  help: 'Use other options, or a function that supports these.',
  check: /* @__PURE__ */ reportRunErrors((error) => error.is('unsupported-operation')),
};
