import { listRules, type Diagnostic, type Severity } from '@mf2kit/check';
import type { QuickFix } from '@mf2kit/check/editor';
import { errorTags, type MessageError, type Position } from '@mf2kit/model';
import { describe } from '@mf2kit/parser';
import { ADVICE } from './advice.js';

export interface Problem {
  /** The checker's rule, or the error's tag. */
  name: string;
  severity: Severity;
  /** What that name means. */
  title?: string;
  message: string;
  /** What to do about it, as a sentence. */
  advice?: string;
  position?: Position;
  fixes: QuickFix[];
  /** The tag that `onError` is given for it, if formatting with the present values raised it. */
  raised?: string;
}

const TITLES = new Map(
  [...listRules(), ...Object.values(errorTags)].map(({ name, description }) => [name, description]),
);

/** The errors that a rule foresees, where they go by other names than the rule. */
const FORESEEN = new Map([
  ['type-error', ['bad-operand', 'bad-option']],
  ['unbalanced-markup', ['bad-markup']],
]);

/** A suggestion that ends in MF2 gets no full stop, which would read as part of it. */
const toSentence = (phrase: string): string =>
  phrase.replace(/^./, (first) => first.toUpperCase()).replace(/[\p{L}\p{N}]$/u, '$&.');

const explain = (
  name: string,
  suggestion?: string,
): Pick<Problem, 'name' | 'title' | 'advice'> => ({
  name,
  title: TITLES.get(name),
  advice: suggestion ? toSentence(suggestion) : ADVICE.get(name),
});

export function fromDiagnostic(diagnostic: Diagnostic, fixes: readonly QuickFix[]): Problem {
  const { rule, severity, message, suggestion, start, end, line, column } = diagnostic;
  return {
    ...explain(rule, suggestion),
    severity,
    message,
    position: { start, end, line, column },
    fixes: fixes.filter((fix) => fix.rule === rule && fix.start === start && fix.end === end),
  };
}

export function fromError(error: MessageError): Problem {
  const { position, causes } = describe(error);
  const cause = causes.find(({ type }) => type)?.type;
  return {
    ...explain(error.type, error.suggestion ?? (cause && `mend the ${cause} that led to it`)),
    severity: 'error',
    message: error.reason.replace(/[^.?!]$/, '$&.'),
    position,
    fixes: [],
    raised: error.type,
  };
}

/** Adds what formatting raised to what the checker found, and tells each fault once. */
export function mergeProblems(found: readonly Problem[], raised: readonly Problem[]): Problem[] {
  const problems = found.map((problem) => ({ ...problem }));
  for (const error of raised) {
    const known = problems.find((problem) => isSameFault(problem, error));
    if (known) known.raised = error.raised;
    else problems.push(error);
  }
  const rank = ({ severity }: Problem): number => Number(severity === 'warning');
  return problems.sort((a, b) => rank(a) - rank(b));
}

function isSameFault(known: Problem, error: Problem): boolean {
  if (known.name !== error.name && !FORESEEN.get(known.name)?.includes(error.name)) return false;
  if (known.raised) return known.message === error.message && overlap(known, error);
  // The runtime lays a bad key at its selector's door, and markup errors have no place at all.
  return error.name === 'bad-variant-key' || overlap(known, error);
}

const overlap = ({ position: a }: Problem, { position: b }: Problem): boolean =>
  !a || !b || (a.start < b.end && b.start < a.end);
