import type { Answer } from './adapter.js';
import type { Case } from './suite.js';
import { show } from './text.js';
import { isEqual, isRecord } from './values.js';

export interface Verdict {
  /** `known` is a failure that the known-failures list holds. */
  status: 'passed' | 'failed' | 'skipped' | 'known';
  /** Each way in which it failed, or why it was skipped. */
  reasons: string[];
}

/** A case passes only if all that it expects was seen. One wrong thing fails it, whatever is unseen. */
export function judge({ exp, expParts, expErrors }: Case, answer: Answer): Verdict {
  const { result, errors, parts, partsErrors, error, unsupported, failure } = answer;
  if (unsupported !== undefined) return { status: 'skipped', reasons: [unsupported] };
  const faults = failure === undefined ? [] : [failure];
  if (faults.length && result === undefined && !errors)
    return { status: 'failed', reasons: faults };

  const unseen: string[] = [];
  const rejection = result === undefined && error !== undefined ? ` (${error})` : '';
  const differs = (what: string, expected: unknown, got: unknown): number =>
    faults.push(`${what}: expected ${show(expected)}, got ${show(got)}${rejection}`);

  if (exp !== undefined && result !== exp) differs('text', exp, result);

  const expected = (expErrors ?? []).map(({ type }) => type).sort();
  if (errors) {
    if (!isEqual(errors.toSorted(), expected)) differs('errors', expected, errors.toSorted());
  } else if (error !== undefined && !expected.length) {
    faults.push(`errors: expected none, got ${show(error)}`);
  } else {
    unseen.push('the implementation does not give the types of its errors');
  }
  const sorted = partsErrors?.toSorted();
  if (sorted && !isEqual(sorted, expected) && !isEqual(sorted, errors?.toSorted())) {
    differs('errors of the parts', expected, sorted);
  }

  if (expParts && !parts && result !== undefined) unseen.push('the implementation gives no parts');
  else if (expParts && !partsMatch(expParts, parts)) differs('parts', expParts, parts);

  if (!faults.length && result === undefined && !expected.length) {
    faults.push('text: expected some, got nothing');
  }
  if (exp === undefined && !expParts && !expErrors) {
    unseen.push('the case has no exp, expParts or expErrors');
  }
  if (faults.length) return { status: 'failed', reasons: faults };
  return { status: unseen.length ? 'skipped' : 'passed', reasons: unseen };
}

/** Suites list only the fields of a part that matter, but all the options of markup. */
function partsMatch(expected: unknown[], actual: unknown): boolean {
  return (
    Array.isArray(actual) &&
    actual.length === expected.length &&
    expected.every((want, index) => {
      const got: unknown = actual[index];
      if (!isRecord(want) || !isRecord(got)) return false;
      const fields = want.type === 'markup' ? { id: undefined, options: {}, ...want } : want;
      return Object.entries(fields).every(([name, value]) =>
        name === 'parts' && Array.isArray(value)
          ? partsMatch(value, got.parts)
          : isEqual(value, name === 'options' ? (got.options ?? {}) : got[name]),
      );
    })
  );
}
