import { joinText } from '../nodes.js';
import { flatten, type Decider } from './flatten.js';
import { pluralRules } from './plural-categories.js';
import type { Key, Row } from './rows.js';
import { isChoice, type Branch, type Choice, type Piece, type Test } from './tree.js';

function forEachChoice(branch: Branch, visit: (choice: Choice) => void): void {
  for (const part of branch) {
    if (!isChoice(part)) continue;
    visit(part);
    for (const inner of part.cases.values()) forEachChoice(inner, visit);
    forEachChoice(part.otherwise, visit);
  }
}

/** Replaces each choice whose key is known with the branch that it takes. */
function applyAnswers(
  branch: Branch,
  answers: ReadonlyMap<Test, Key>,
  result: Branch = [],
): Branch {
  for (const part of branch) {
    if (!isChoice(part)) result.push(part);
    else if (answers.has(part.test))
      applyAnswers(part.cases.get(answers.get(part.test)!) ?? part.otherwise, answers, result);
    else {
      const cases = [...part.cases].map(
        ([key, inner]) => [key, applyAnswers(inner, answers)] as const,
      );
      result.push({
        ...part,
        cases: new Map(cases),
        otherwise: applyAnswers(part.otherwise, answers),
      });
    }
  }
  return result;
}

/** The variants of a message, and the test of each of their columns. */
export function toRows(
  root: Branch,
  allTests: readonly Test[],
  locale: string | undefined,
): [rows: Row<Piece[]>[], tests: Test[]] {
  const asked = new Set<Test>();
  forEachChoice(root, ({ test }) => asked.add(test));
  if (asked.size === 0) return [[{ keys: [], value: joinText(root as Piece[]) }], []];
  const tests = allTests.filter((test) => asked.has(test));
  const columns = new Map(tests.map((test, column) => [test, column]));

  const decider: Decider<Branch, Piece[]> = {
    next(branch) {
      let lowest = Infinity;
      let keys = new Set<string>();
      forEachChoice(branch, ({ test, cases }) => {
        const column = columns.get(test)!;
        if (column < lowest) [lowest, keys] = [column, new Set()];
        if (column === lowest) for (const key of cases.keys()) keys.add(key);
      });
      return keys.size ? [lowest, keys] : undefined;
    },
    choose(branch, column, key) {
      const test = tests[column]!;
      const answers = new Map([[test, key]]);
      // In a known locale, an exact value also decides the number's plural category.
      if (locale && test.kind === 'exact' && key !== undefined) {
        for (const other of tests) {
          const { argument, kind, offset } = other;
          if (argument !== test.argument || kind === 'string' || kind === 'exact') continue;
          const category = pluralRules(locale, kind)?.select(Number(key) - offset);
          if (category) answers.set(other, category);
        }
      }
      return applyAnswers(branch, answers);
    },
    outcome: (branch) => joinText(branch as Piece[]),
  };
  return [flatten(decider, root, tests.length), tests];
}
