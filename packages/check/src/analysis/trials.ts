import type { Expression, Literal, MessageError, VariableRef } from '@mf2kit/model';
import type { Functions, MessageValue } from '@mf2kit/runtime';
import { printType } from '../types/type.js';
import { Cache } from './cache.js';
import type { Step, Value } from './flow.js';
import { OPERAND, prepareRun, type Outcome } from './run.js';
import { samplesFor, samplesOfType, withFields } from './sample-values.js';
import { accepts, optionType } from './signature.js';

type Purpose = 'format' | 'select';

interface Setup {
  expression: Expression;
  values: Record<string, unknown>;
}

/**
 * The result of running an expression twice, with different sample values for its variables.
 * Only an error that both runs give is blamed on the message.
 */
export interface Trial {
  id: number;
  /** The result of each of the two runs, unless it failed. */
  results: (MessageValue | undefined)[];
  errors: MessageError[];
  /** The errors that formatting the result, or selecting with it, adds. */
  errorsOf(purpose: Purpose): MessageError[];
}

export type Trials = ReadonlyMap<Step, Trial>;

/** Tries each expression whose function has a signature. Equal expressions are tried once. */
export function createTrialRunner(
  functions: Functions,
): (steps: readonly Step[], locale: string) => Trials {
  const cache = new Cache<Trial>();
  let count = 0;

  return (steps, locale) => {
    const trials = new Map<Step, Trial>();
    for (const step of steps) {
      if (!step.signature) continue;
      let key = `${locale} ${step.name} ${step.operand ? identify(step.operand, trials) : ''}`;
      for (const { name, node, value } of step.options) {
        key += ` ${name}${node.type === 'literal' ? '=' : '$'}${identify(value, trials)}`;
      }
      trials.set(
        step,
        cache.get(key, () => tryStep(step, trials, locale)),
      );
    }
    return trials;
  };

  function tryStep(step: Step, trials: Trials, locale: string): Trial {
    const setups = [0, 1].flatMap((choice) => setUp(step, trials, choice) ?? []);
    const run = (purpose?: Purpose): Outcome[] =>
      setups.map(({ expression, values }) =>
        prepareRun(locale, functions, [expression], purpose)(values),
      );
    const outcomes = setups.length === 2 ? run() : [];
    const isClean = outcomes.length > 0 && outcomes.every(({ errors }) => errors.length === 0);
    const further: Partial<Record<Purpose, MessageError[]>> = {};
    return {
      id: count++,
      results: outcomes.map(({ value }) => value),
      errors: sharedErrors(outcomes),
      errorsOf: (purpose) => (further[purpose] ??= isClean ? sharedErrors(run(purpose)) : []),
    };
  }
}

function identify({ literal, madeBy, type, origin }: Value, trials: Trials): string {
  if (literal !== undefined) return `${literal.length}|${literal}`;
  if (madeBy) return `#${trials.get(madeBy)?.id ?? ''}`;
  return origin === 'declared' ? `<${printType(type)}>` : '?';
}

function sharedErrors([first, second]: Outcome[]): MessageError[] {
  const reasons = new Set(second?.errors.map(({ reason }) => reason));
  return first?.errors.filter(({ reason }) => reasons.has(reason)) ?? [];
}

/** The value itself, if it does not depend on the caller. */
export const constantOf = (value: Value, trials: Trials): unknown =>
  value.literal ?? (value.isConstant ? trials.get(value.madeBy!)?.results[0] : undefined);

/** The first run gives a sample to each option that the caller sets; the second leaves it out. */
function setUp(step: Step, trials: Trials, choice: number): Setup | undefined {
  const values: Record<string, unknown> = {};
  const options = new Map<string, Literal | VariableRef>();
  step.options.forEach(({ name, node, value }, index) => {
    if (node.type === 'literal') return void options.set(name, node);
    const type = choice === 0 && optionType(step.signature, name);
    const given = constantOf(value, trials) ?? (type ? samplesFor(type, name)[0] : undefined);
    if (given === undefined) return;
    options.set(name, { type: 'variable', name: `option${index}` });
    values[`option${index}`] = given;
  });

  const expression: Expression = {
    type: 'expression',
    function: { type: 'function', name: step.name!, options: Object.fromEntries(options) },
  };
  const { operand } = step;
  if (operand?.literal !== undefined) {
    expression.arg = { type: 'literal', value: operand.literal };
  } else if (operand) {
    expression.arg = OPERAND;
    const made = operand.madeBy && trials.get(operand.madeBy)?.results[choice];
    const given = made ?? sampleOperand(step, (name) => options.has(name), choice);
    if (given === undefined) return undefined;
    values[OPERAND.name] = given;
  }
  return { expression, values };
}

function sampleOperand(
  { operand, signature }: Step,
  isWritten: (name: string) => boolean,
  choice: number,
): unknown {
  const wanted = signature!.operand;
  if (!wanted) return '';
  const declared =
    operand!.origin === 'declared' && !operand!.madeBy ? samplesOfType(operand!.type) : [];
  const fitting = declared.filter((each) => accepts(wanted, each));
  const samples = fitting.length > 0 ? fitting : samplesFor(wanted);
  const sample = samples[choice] ?? samples[0];
  return sample === undefined ? sample : withFields(sample, signature!, isWritten, choice);
}
