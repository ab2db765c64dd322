import type { Expression } from '@mf2kit/model';
import { functionNamed } from '../analysis/signature.js';
import { suggest, type Rule } from './rule.js';

export const ADD_A_PLUGIN = 'add the plugin that defines it';

/**
 * Reports a call of a function that the app does not have.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#unknown-function
 */
export const unknownFunction: Rule = {
  name: 'unknown-function',
  severity: 'error',
  description: 'No function has this name',
  help: 'Correct the name, or name the function in the configuration.',
  check({ flow, functions, spans }, report) {
    for (const step of flow.steps) {
      const { name } = step;
      if (name === undefined || functionNamed(functions, name)) continue;
      const names = Object.keys(functions);
      const namespaced = names.find((each) => each.endsWith(`:${name}`));
      const { start, end } = spans.ofName((step.node as Expression).function!);
      report({
        start: start - 1,
        end,
        message: `There is no function :${name}.`,
        suggestion: namespaced
          ? `did you mean :${namespaced}?`
          : (suggest(name, names, ':') ?? ADD_A_PLUGIN),
        step,
      });
    }
  },
};
