import type { Diagnostic } from '@mf2kit/check';

/** One problem of one message, in each locale that has it. There is at least one. */
export type Repeats = [Diagnostic, ...Diagnostic[]];

/** Groups the diagnostics that say the same about the same id in different locales. */
export function groupRepeats(diagnostics: readonly Diagnostic[]): Repeats[] {
  const groups: Repeats[] = [];
  const byProblem = new Map<string, Repeats[]>();
  // A message can have one problem twice. Its second time is grouped with other second times.
  const occurrences = new Map<string, number>();
  for (const diagnostic of diagnostics) {
    const { rule, severity, id, locale, message } = diagnostic;
    if (id === undefined || locale === undefined) {
      groups.push([diagnostic]);
      continue;
    }
    const words = message.split(/([^\p{L}\p{N}-]+)/u).map((word) => (word === locale ? '' : word));
    const problem = `${rule} ${severity} ${id}\0${words.join('')}`;
    const inLocale = `${locale} ${problem}`;
    const index = occurrences.get(inLocale) ?? 0;
    occurrences.set(inLocale, index + 1);
    if (!byProblem.has(problem)) byProblem.set(problem, []);
    const known = byProblem.get(problem)!;
    if (known[index]) known[index].push(diagnostic);
    else groups.push((known[index] = [diagnostic]));
  }
  return groups;
}
