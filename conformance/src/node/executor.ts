// The executor's end of the protocol of the unicode-org/conformance repository, for `message_fmt2`.
// Its answers also hold what `--exec` reads, in fields that that protocol leaves free.
import type { Adapter, Answer } from '../adapter.js';
import { ask, type AskOptions } from '../ask.js';
import { messageOf } from '../errors.js';
import { checkParams } from '../suite-shape.js';
import type { Request } from '../suite.js';
import { show } from '../text.js';
import { isRecord, isStringList } from '../values.js';
import { asciiJson } from './exec.js';

const TEST_TYPE = 'message_fmt2';

/** The option `u:dir`, a bidi mark or isolate, or a letter of the Hebrew or Arabic alphabet. */
const CONCERNS_BIDI = /\bu:dir\b|[\p{Bidi_Control}\u05d0-\u05ea\u0620-\u064a]/u;

export async function* execute(
  lines: AsyncIterable<string> | Iterable<string>,
  adapter: Adapter,
  { version, ...options }: AskOptions & { version: string },
): AsyncGenerator<string> {
  for await (const untrimmed of lines) {
    const line = untrimmed.trim();
    if (line === '#EXIT') return;
    if (line === '#VERSION') {
      const { icu: icuVersion, cldr: cldrVersion } = process.versions;
      const platform = `mf2-conformance (${adapter.name})`;
      yield asciiJson({ platform, platformVersion: version, icuVersion, cldrVersion });
    } else if (line === '#TESTS') {
      yield asciiJson({ supported_tests: [TEST_TYPE] });
    } else if (line) {
      yield await answerLine(line, adapter, options);
    }
  }
}

async function answerLine(line: string, adapter: Adapter, options: AskOptions): Promise<string> {
  let label: unknown;
  try {
    const test: unknown = JSON.parse(line);
    if (!isRecord(test)) throw new Error('A test must be a JSON object');
    label = test.label;
    const { test_type: type = TEST_TYPE } = test;
    const answer: Answer =
      type === TEST_TYPE
        ? await ask(adapter, toRequest(test), options)
        : { unsupported: `the test type ${show(type)}` };
    const error = answer.error ?? answer.failure;
    const error_type = answer.unsupported ? 'unsupported' : error && answer.errors?.[0];
    return asciiJson({ label, ...answer, error, error_type });
  } catch (thrown) {
    return asciiJson({ label, error: messageOf(thrown), failure: messageOf(thrown) });
  }
}

function toRequest(test: Record<string, unknown>): Request {
  const { locale, params = [], tags } = test;
  const src = isStringList(test.src) ? test.src.join('') : test.src;
  if (typeof locale !== 'string' || typeof src !== 'string') {
    throw new Error('A test needs "locale" and "src" as strings');
  }
  checkParams(params, 'params');
  // That repository's generator drops each test's strategy. Its tests of bidi expect isolates, and
  // the others expect none.
  const { bidiIsolation = CONCERNS_BIDI.test(src) ? 'default' : 'none' } = test;
  return { locale, src, params, bidiIsolation, tags: isStringList(tags) ? tags : [] } as Request;
}
