import { show } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Option, Step } from '../analysis/flow.js';
import { accepts, expectedOf, optionType } from '../analysis/signature.js';
import { constantOf } from '../analysis/trials.js';
import { suggest, type RuleDiagnostic, type Rule } from './rule.js';
import { runErrorsOf, toDiagnostic } from './run-errors.js';

/**
 * Reports an option whose value its function rejects, and a required option that is missing.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#bad-option
 */
export const badOption: Rule = {
  name: 'bad-option',
  severity: 'error',
  description: 'An option is wrong or missing',
  help: 'Give the option one of the values that the function takes.',
  check(message, report) {
    for (const step of message.flow.steps) {
      let areAllValid = true;
      for (const option of step.options) {
        const diagnostic = checkOption(message, step, option);
        if (diagnostic) report({ ...diagnostic, step });
        areAllValid &&= !diagnostic;
      }
      // Options that are valid one by one may still conflict with each other or with the operand's.
      for (const error of areAllValid ? runErrorsOf(message, step) : []) {
        if (error.is('bad-option')) report(toDiagnostic(message, step, error));
      }
    }
  },
};

function checkOption(
  { spans, trials }: Analysis,
  step: Step,
  { name, node, value }: Option,
): RuleDiagnostic | undefined {
  if (name === 'u:dir' && step.node.type === 'markup') {
    const message = 'The option u:dir cannot be set on markup.';
    return { ...spans.ofOptionName(node), message, suggestion: 'remove it' };
  }
  const type = optionType(step.signature, name);
  if (type?.literal && node.type === 'variable') {
    const message = `The option ${name} must be set by a literal.`;
    return { ...spans.of(node), message, suggestion: `write ${expectedOf(type)}` };
  }
  const constant = constantOf(value, trials);
  if (!type || constant === undefined || accepts(type, constant)) return undefined;
  const given = node.type === 'literal' ? show(node.value) : `the value of $${node.name}`;
  return {
    ...spans.of(node),
    message: `The option ${name} must be ${expectedOf(type)}, not ${given}.`,
    suggestion: node.type === 'literal' ? suggest(node.value, type.values ?? []) : undefined,
  };
}
