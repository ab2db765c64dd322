import { afterAll, describe, test } from 'vitest';
import type { Adapter } from './adapter.js';
import { loadAdapter } from './node/load.js';
import { readSuites } from './node/read-suites.js';
import { detailsOf, titleOf } from './reports/wording.js';
import { caseRunner, filterByTags, type RunOptions } from './run.js';

export interface SuiteTestOptions extends RunOptions {
  /** An adapter, or what `--adapter` takes. By default, `intl`. */
  adapter?: Adapter | string;
  failOnSkip?: boolean;
}

/** Registers each case of these files and folders as a test. A known failure shows as skipped. */
export function testSuites(
  paths: string | URL | readonly (string | URL)[],
  { adapter: choice = 'intl', failOnSkip, ...options }: SuiteTestOptions = {},
): void {
  const suites = filterByTags(readSuites(paths), options);
  let adapter = typeof choice === 'string' ? undefined : choice;
  let runCase: ReturnType<typeof caseRunner> | undefined;

  describe(typeof choice === 'string' ? choice : choice.name, () => {
    afterAll(() => adapter?.close?.());
    for (const { name, cases } of suites) {
      for (const each of cases) {
        test(`${name}: ${titleOf(each)}`, async ({ skip }) => {
          adapter ??= await loadAdapter(choice as string);
          runCase ??= caseRunner(suites, adapter, options);
          const result = await runCase(each);
          if (result.status === 'failed' || (result.status === 'skipped' && failOnSkip)) {
            throw new Error(detailsOf(result).join('\n'));
          }
          if (result.status !== 'passed') skip(`${result.status}: ${result.reasons.join('; ')}`);
        });
      }
    }
  });
}
