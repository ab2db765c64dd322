import type { Expression } from '@mf2kit/model';
import type { Analysis } from '../analysis/analyze.js';
import type { Demand, Step } from '../analysis/flow.js';
import { judge } from '../analysis/judge.js';
import { samplesOfType } from '../analysis/sample-values.js';
import { accepts, expectedOf, fieldsOf } from '../analysis/signature.js';
import { printShape, SCALARS } from '../types/type.js';
import { suggest, type Rule } from './rule.js';
import { runErrorsOf, toFinding } from './run-errors.js';

export const badOperand: Rule = {
  name: 'bad-operand',
  severity: 'error',
  description: 'A function cannot take this value',
  check(message, report) {
    const { flow, trials, spans } = message;
    const reported = new Set<Step>();
    for (const demand of flow.demands) {
      const { step, node, value, valueType } = demand;
      if (!valueType || demand.isOption) continue;
      if (judge(demand, trials) === 'fails') {
        reported.add(step);
      } else if (lacksList(demand)) {
        reported.add(step);
        const text = `:${step.name} takes a list, not one ${printShape(value.type[0]!)}.`;
        report({
          ...spans.of(node),
          message: text,
          suggestion: `it must be ${expectedOf(valueType)}`,
          step,
        });
      }
    }
    for (const step of flow.steps) {
      const error = runErrorsOf(message, step).find((each) => each.is('bad-operand'));
      if (!error || reported.has(step)) continue;
      const field = missingField(message, step);
      const { operand, signature } = step;
      const finding = toFinding(message, step, error);
      if (field) {
        report({
          ...finding,
          suggestion: `add ${field}=…, or pass { value, ${field} } straight to :${step.name}`,
        });
      } else if (operand?.literal !== undefined && signature?.operand?.values) {
        const suggestion = suggest(operand.literal, signature.operand.values);
        report({ ...finding, ...spans.of((step.node as Expression).arg!), suggestion });
      } else if (!operand || operand.isConstant) {
        // Any other operand was a sample, and its faults are not the message's.
        report(finding);
      }
    }
  },
};

/** The type rules let a scalar stand for a list of its kind, but a function may not. */
function lacksList({ value, wanted, valueType }: Demand): boolean {
  const isList = wanted.length > 0 && wanted.every(({ sizes }) => sizes.length > 0);
  if (!isList || value.type.length === 0) return false;
  if (value.type.some(({ sizes, element }) => sizes.length > 0 || !SCALARS.includes(element)))
    return false;
  const isSure =
    value.basis === 'declared' || !!value.madeBy || value.type[0]!.element !== 'string';
  const samples = value.literal === undefined ? samplesOfType(value.type) : [value.literal];
  return isSure && !samples.some((sample) => accepts(valueType!, sample));
}

/** A literal or the result of `:number` brings no currency, whatever the caller passes. */
function missingField(
  { trials }: Analysis,
  { operand, signature, options }: Step,
): string | undefined {
  if (!operand || !signature) return undefined;
  const made = operand.madeBy && trials.get(operand.madeBy)?.results[0];
  if (!made && operand.literal === undefined) return undefined;
  return fieldsOf(signature).find(
    (field) => !options.some(({ name }) => name === field) && !(field in (made?.options ?? {})),
  );
}
