import type { Expression } from '@mf2kit/model';
import type { Analysis } from '../analysis/analyze.js';
import type { Requirement, Step } from '../analysis/flow.js';
import { compatibilityOf } from '../analysis/compatibility.js';
import { samplesOfType } from '../analysis/sample-values.js';
import { accepts, expectedOf, fieldsOf } from '../analysis/signature.js';
import { printShape, SCALARS } from '../types/type.js';
import { suggest, type Rule } from './rule.js';
import { runErrorsOf, toDiagnostic } from './run-errors.js';

/**
 * Reports an operand that its function cannot format.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#bad-operand
 */
export const badOperand: Rule = {
  name: 'bad-operand',
  severity: 'error',
  description: 'A function cannot take this value',
  help: 'Pass a value that the function takes, or add the option that it lacks, such as currency.',
  check(message, report) {
    const { flow, trials, spans } = message;
    const reported = new Set<Step>();
    for (const requirement of flow.requirements) {
      const { step, node, value, valueType } = requirement;
      if (!valueType || requirement.isOption) continue;
      if (compatibilityOf(requirement, trials) === 'fails') {
        reported.add(step);
      } else if (lacksList(requirement)) {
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
      const diagnostic = toDiagnostic(message, step, error);
      if (field) {
        report({
          ...diagnostic,
          suggestion: `add ${field}=…, or pass { value, ${field} } straight to :${step.name}`,
        });
      } else if (operand?.literal !== undefined && signature?.operand?.values) {
        const suggestion = suggest(operand.literal, signature.operand.values);
        report({ ...diagnostic, ...spans.of((step.node as Expression).arg!), suggestion });
      } else if (!operand || operand.isConstant) {
        // A variable operand was only a sample value, so its errors say nothing about the message.
        report(diagnostic);
      }
    }
  },
};

/** The type rules accept a scalar in place of a list, but the function may need a real list. */
function lacksList({ value, wanted, valueType }: Requirement): boolean {
  const isList = wanted.length > 0 && wanted.every(({ sizes }) => sizes.length > 0);
  if (!isList || value.type.length === 0) return false;
  if (value.type.some(({ sizes, element }) => sizes.length > 0 || !SCALARS.includes(element)))
    return false;
  const isSure =
    value.origin === 'declared' || !!value.madeBy || value.type[0]!.element !== 'string';
  const samples = value.literal === undefined ? samplesOfType(value.type) : [value.literal];
  return isSure && !samples.some((sample) => accepts(valueType!, sample));
}

/** Finds a required field, such as `currency`, that a literal or another function's result cannot have. */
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
