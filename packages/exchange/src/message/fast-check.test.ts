import { createMessageChecker } from '@mf2kit/check/internal';
import { intlFunctions } from '@mf2kit/functions-intl';
import { createTableReader } from '@mf2kit/project/internal';
import { expect, test } from 'vitest';
import { rewordings } from '../test-support/rewordings.js';
import { checkingByShape } from './fast-check.js';
import { stringifyTable } from './fast-stringify.js';
import { attempt } from './read.js';
import { createShaper } from './shapes.js';

const wordsOf = ({ diagnostics }) =>
  diagnostics.map(({ rule, severity, message, suggestion }) =>
    [rule, severity, message, suggestion].join(),
  );

test('the fast path gives what the plain path does', () => {
  const checker = createMessageChecker({ functions: intlFunctions });
  const [check, read, withShape] = [checkingByShape(checker), createTableReader(), createShaper()];
  const tableOf = (text) => [attempt(() => read(text))].find((each) => 'rows' in each);
  const results = new Set();
  let shared = 0;
  rewordings(500).forEach(({ source, translation }, at) => {
    const locale = at % 9 ? 'pl' : 'ja';
    const original = check(source, tableOf(source), 'en');
    const plain = checker.check(source, 'en', undefined, true);
    expect(wordsOf(original), source).toEqual(wordsOf(plain));
    const checked = check(translation, tableOf(translation), locale, original);
    expect(wordsOf(checked), `${source}\n${translation}`).toEqual(
      wordsOf(checker.check(translation, locale, plain.outline)),
    );
    const table = tableOf(translation);
    if (table) {
      const rebuilt = withShape(table);
      const text = stringifyTable(rebuilt);
      expect(wordsOf(check(text, rebuilt, locale, original)), `${source}\n${text}`).toEqual(
        wordsOf(checker.check(text, locale, plain.outline)),
      );
    }
    if (results.has(checked)) shared++;
    results.add(checked);
  });
  expect(shared).toBeGreaterThan(5);
});
