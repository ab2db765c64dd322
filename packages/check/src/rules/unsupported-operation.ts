import type { Rule } from './rule.js';
import { reportRunErrors } from './run-errors.js';

export const unsupportedOperation: Rule = {
  name: 'unsupported-operation',
  severity: 'error',
  description: 'A function cannot do this here',
  check: /* @__PURE__ */ reportRunErrors((error) => error.is('unsupported-operation')),
};
