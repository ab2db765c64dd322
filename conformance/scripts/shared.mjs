import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const UNICODE_CASES = 461;

export const OUR_ADAPTERS = [
  'intl',
  'formatjs',
  'temporal',
  'formatjs+temporal',
  'compiled',
  'packed',
];

/** Only the files directly in `cases`: its folders hold messages that are not MF2. */
export const sharedSuites = (folder) => ({
  unicode: join(folder, 'unicode-suite', 'tests'),
  cases: readdirSync(join(folder, 'cases'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(folder, 'cases', name)),
});
