import { show } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Option, Step } from '../analysis/flow.js';
import { accepts, expectedOf, optionType } from '../analysis/signature.js';
import { constantOf } from '../analysis/trials.js';
import { suggest, type Finding, type Rule } from './rule.js';
import { runErrorsOf, toFinding } from './run-errors.js';

export const badOption: Rule = {
  name: 'bad-option',
  severity: 'error',
  description: 'An option is wrong or missing',
  check(message, report) {
    for (const step of message.flow.steps) {
      let isEachGood = true;
      for (const option of step.options) {
        const finding = checkOption(message, step, option);
        if (finding) report({ ...finding, step });
        isEachGood &&= !finding;
      }
      // What is left depends on several options, or on those of the operand.
      for (const error of isEachGood ? runErrorsOf(message, step) : []) {
        if (error.is('bad-option')) report(toFinding(message, step, error));
      }
    }
  },
};

function checkOption(
  { spans, trials }: Analysis,
  step: Step,
  { name, node, value }: Option,
): Finding | undefined {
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
