import type { Adapter, Answer, Functions } from './adapter.js';
import { askLibrary } from './ask-library.js';
import { ConformanceError, messageOf } from './errors.js';
import type { Request } from './suite.js';
import { testFunctions } from './test-functions.js';
import { show } from './text.js';
import { awaitWithin, DEFAULT_TIMEOUT, TimeoutError } from './time-limit.js';
import { isRecord, isStringList } from './values.js';

export interface AskOptions {
  /** Added to the adapter's own. */
  functions?: Functions;
  /** The milliseconds after which a case fails. By default, 10,000. */
  timeout?: number;
}

/** The one boundary at which an implementation is called. It throws only if no case can run. */
export async function ask(
  adapter: Adapter,
  request: Request,
  options: AskOptions = {},
): Promise<Answer> {
  const { locale, src, bidiIsolation, params, tags } = request;
  const lacking = tags.find((tag) => adapter.unsupportedTags?.includes(tag));
  if (lacking) return { unsupported: `the adapter does not support ${lacking}` };
  const functions = { ...testFunctions, ...options.functions };
  const bare = structuredClone({ locale, src, bidiIsolation, params, tags });
  const timeout = adapter.timeout ?? options.timeout ?? DEFAULT_TIMEOUT;
  try {
    if (!('run' in adapter)) await adapter.loadLocale?.(locale);
    const answer = await awaitWithin(timeout, () =>
      'run' in adapter ? adapter.run(bare, functions) : askLibrary(adapter, bare, functions),
    );
    return checkAnswer(answer);
  } catch (thrown) {
    if (thrown instanceof ConformanceError) throw thrown;
    const what = thrown instanceof TimeoutError ? '' : 'the implementation threw: ';
    return { failure: what + messageOf(thrown) };
  }
}

function checkAnswer(answer: unknown): Answer {
  if (!isRecord(answer)) return { failure: `the answer is ${show(answer)}, not an object` };
  const isString = (value: unknown): boolean => typeof value === 'string';
  const fields = [
    [['result', 'error', 'unsupported', 'failure', 'note'], isString, 'a string'],
    [['errors', 'partsErrors'], isStringList, 'a list of strings'],
    [['parts'], Array.isArray, 'a list'],
  ] as const;
  const checked: Record<string, unknown> = {};
  for (const [names, fits, expected] of fields) {
    // Serialisers in many languages write an absent field as null.
    for (const name of names.filter((each) => (answer[each] ?? null) !== null)) {
      if (!fits(answer[name])) {
        return { failure: `"${name}" in the answer is ${show(answer[name])}, not ${expected}` };
      }
      checked[name] = answer[name];
    }
  }
  return Object.keys(checked).length
    ? checked
    : { failure: `the answer has neither "result" nor "errors": ${show(answer)}` };
}
