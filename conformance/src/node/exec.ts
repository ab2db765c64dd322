import type { Answer, CustomAdapter } from '../adapter.js';
import { ConformanceError, messageOf } from '../errors.js';
import type { Request } from '../suite.js';
import { shorten, show } from '../text.js';
import { DEFAULT_TIMEOUT } from '../time-limit.js';
import { isRecord } from '../values.js';
import { Child } from './child.js';

/**
 * Tests a shell command that answers each line of JSON with another. If it hangs, crashes or prints
 * anything else, that case fails and the next gets a new process. Call `close` at the end.
 * @param timeout The milliseconds that one case may take.
 */
export function execAdapter(
  command: string,
  { name = command, timeout = DEFAULT_TIMEOUT }: { name?: string; timeout?: number } = {},
): Required<Pick<CustomAdapter, 'name' | 'run' | 'close' | 'timeout'>> {
  let child: Child | undefined;
  let sent = 0;

  async function run(request: Request): Promise<Answer> {
    const label = String(++sent);
    const line = asciiJson({ test_type: 'message_fmt2', label, ...request });
    const isFresh = !child;
    const current = (child ??= new Child(command));
    try {
      return readAnswer(await current.exchange(line, timeout), label);
    } catch (cause) {
      current.kill();
      child = undefined;
      // These are the shell's codes for a command that it cannot find or start.
      if (sent === 1 && (current.exitCode === 126 || current.exitCode === 127)) {
        throw new ConformanceError(`Cannot run ${show(command)}: ${messageOf(cause)}`, { cause });
      }
      // A program may answer one case and leave.
      return current.exitCode === 0 && !isFresh ? run(request) : { failure: messageOf(cause) };
    }
  }

  async function close(): Promise<void> {
    await child?.close();
    child = undefined;
  }

  return { name, run, close, timeout: Infinity };
}

/** ASCII reads the same in any encoding, and holds nothing that a line reader might split on. */
export const asciiJson = (value: unknown): string =>
  JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each)).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function readAnswer(line: string, label: string): Answer {
  let answer: unknown;
  try {
    answer = JSON.parse(line);
  } catch {
    answer = undefined;
  }
  if (!isRecord(answer)) {
    throw new Error(`the command printed ${show(shorten(line, 200))}, which is not a JSON object`);
  }
  // Without this check, one line too many would shift every later answer onto the wrong case.
  if (answer.label !== label) {
    throw new Error(`the answer has the label ${show(answer.label)}, not ${show(label)}`);
  }
  return answer;
}
