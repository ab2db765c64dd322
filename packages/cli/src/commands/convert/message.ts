// Converts one message, and says what a person must know about it.
import type { Conversion } from '@mf2kit/migrate';
import { changesText, type Verification } from '@mf2kit/migrate/internal';
import { isMessageError, type Message, type MessageError } from '@mf2kit/model';
import { patternsOf, variablesOf } from '@mf2kit/model/internal';
import { stringifyMessage } from '@mf2kit/parser';
import { parseValidMessage } from '@mf2kit/parser/internal';

/** Its range is in the old message. */
export interface Finding {
  rule: string;
  severity: 'error' | 'warning';
  message: string;
  suggestion?: string;
  start: number;
  end: number;
}

export interface Outcome {
  text: string;
  findings: Finding[];
  /** `mf2`: it could not be read either, but seems to have been converted before. */
  status: 'exact' | 'inexact' | 'broken' | 'bad-tags' | 'mf2';
  verification?: Verification;
}

export interface Converter {
  convert(source: string): Conversion;
  convertWithoutTags?(source: string): Conversion;
  verify?(source: string, conversion: Conversion): Verification;
}

/** How much of two differing texts is shown before the first difference, and in all. */
const CONTEXT = 30;
const SHOWN = 90;

function readAsMF2(source: string): Message | undefined {
  try {
    return parseValidMessage(source);
  } catch {
    return undefined;
  }
}

/**
 * A broken message stays as it is, so that `mf2 check` goes on reporting it and a catalogue falls
 * back from it. But MF2 would quietly take `{user.name}` for a literal and `{{name}}` for a quoted
 * text, so those become text that shows their braces.
 */
function carryOver(source: string, error: MessageError): Outcome {
  const model = readAsMF2(source);
  const placeholders = model
    ? patternsOf(model)
        .flat()
        .filter((part) => typeof part !== 'string')
    : [];
  const isMF2 =
    !!model?.declarations.length ||
    placeholders.some((part) => part.type === 'markup' || variablesOf(part).length > 0);
  const isMisread = model && !isMF2 && (placeholders.length > 0 || /^\s*\{\{/.test(source));
  const { type: rule, reason, suggestion, start = 0, end = source.length } = error;
  const message = isMF2
    ? 'The message seems to be MF2 already, so it is carried over as it is.'
    : `${reason}, so the message is carried over as ${isMisread ? 'plain text' : 'it is'}.`;
  return {
    text: isMisread
      ? stringifyMessage({ type: 'message', declarations: [], pattern: [source] })
      : source,
    findings: [
      { rule, severity: 'error', message, suggestion: isMF2 ? undefined : suggestion, start, end },
    ],
    status: isMF2 ? 'mf2' : 'broken',
  };
}

function describeDifferences({ differences, count }: Verification): string {
  const { values, before, after } = differences[0]!;
  let same = 0;
  while (before[same] === after[same]) same++;
  const from = Math.max(same - CONTEXT, 0);
  const cut = (text: string): string =>
    JSON.stringify(
      `${from ? '…' : ''}${text.slice(from, from + SHOWN)}${text.length > from + SHOWN ? '…' : ''}`,
    );
  return `With ${JSON.stringify(values)} it printed ${cut(before)} and now prints ${cut(after)} (${differences.length} of ${count} trials differ).`;
}

function attempt(convert: Converter['convert'], source: string): Conversion | MessageError {
  try {
    return convert(source);
  } catch (error) {
    if (isMessageError(error)) return error;
    throw error;
  }
}

const findingsOf = ({ notes }: Conversion): Finding[] =>
  notes.map(({ type, message, start, end }) => ({
    rule: type,
    severity: 'warning',
    message: `${message}.`,
    start,
    end,
  }));

export function convertMessage(
  source: string,
  { convert, convertWithoutTags, verify }: Converter,
): Outcome {
  const conversion = attempt(convert, source);
  if (isMessageError(conversion)) {
    // If only its tags are broken, its arguments can still be saved.
    const rest = convertWithoutTags && attempt(convertWithoutTags, source);
    if (!rest || isMessageError(rest)) return carryOver(source, conversion);
    const { type: rule, reason, suggestion, start = 0, end = 0 } = conversion;
    const message = `${reason}, so the message's tags are carried over as plain text.`;
    const fault: Finding = { rule, severity: 'error', message, suggestion, start, end };
    return { text: rest.text, findings: [fault, ...findingsOf(rest)], status: 'bad-tags' };
  }
  const { text, notes } = conversion;
  const findings = findingsOf(conversion);
  const verification = verify?.(source, conversion);
  const whole = { start: 0, end: source.length };
  if (verification?.differences.length)
    findings.push({
      rule: 'differs',
      severity: 'error',
      message: describeDifferences(verification),
      ...whole,
    });
  if (verification?.isComplete === false) {
    const message = `The message has too many paths to verify them all; ${verification.count} trials were made.`;
    findings.push({ rule: 'partly-verified', severity: 'warning', message, ...whole });
  }
  return { text, findings, status: notes.some(changesText) ? 'inexact' : 'exact', verification };
}
