import { ConformanceError, messageOf } from './errors.js';
import type { Param } from './params.js';
import { checkSuite } from './suite-shape.js';

/** What an implementation is asked to format. It is never told what is expected. */
export interface Request {
  locale: string;
  src: string;
  bidiIsolation: 'default' | 'none';
  params: Param[];
  /** The optional features that the case relies on. */
  tags: string[];
}

/** A test of a suite, with the suite's defaults filled in. */
export interface Case extends Request {
  /** The suite's name and a hash of the input, so that it lasts when cases are added or moved. */
  id: string;
  /** Its place in the suite's `tests`. */
  index: number;
  description?: string;
  only?: boolean;
  exp?: string;
  expParts?: Record<string, unknown>[];
  expErrors?: { type: string }[];
}

export interface Suite {
  /** Its `scenario`, or else the name of its file. */
  name: string;
  file: string;
  cases: Case[];
}

interface SuiteJson {
  scenario?: string;
  defaultTestProperties?: Partial<Case>;
  tests: Partial<Case>[];
}

/** Reads the parsed JSON of a suite. Throws an error that names `file` and the field at fault. */
export function parseSuite(json: unknown, file = 'suite'): Suite {
  try {
    checkSuite(json);
    const { scenario, defaultTestProperties, tests } = json as SuiteJson;
    if (!tests.length) throw new Error('tests is empty');
    const name = scenario || file.replace(/^.*[\\/]|\.json$/g, '');
    const seen = new Map<string, number>();
    const cases = tests.map((test, index): Case => {
      const merged = { ...defaultTestProperties, ...test };
      const { locale, src, bidiIsolation = 'default', params = [], tags = [] } = merged;
      if (locale === undefined || src === undefined) {
        const field = src === undefined ? 'src' : 'locale';
        throw new Error(`tests[${index}] has no "${field}", nor has defaultTestProperties`);
      }
      const input = hash(JSON.stringify([locale, src, bidiIsolation, params]));
      const repeats = seen.get(input) ?? 0;
      seen.set(input, repeats + 1);
      const id = `${name}/${input}${repeats ? `-${repeats + 1}` : ''}`;
      return { ...merged, id, index, locale, src, bidiIsolation, params, tags };
    });
    return { name, file, cases };
  } catch (cause) {
    throw new ConformanceError(`${file}: ${messageOf(cause)}.`, { cause });
  }
}

/** FNV-1a over UTF-16 code units. Known-failures files hold it, so it cannot change. */
function hash(text: string): string {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  }
  return (state >>> 0).toString(16).padStart(8, '0');
}
