// Converts one message, and collects its diagnostics.
import { isMessageError, type MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { Span } from '../conversion.js';
import type { Verification, VerifyOptions } from '../verify/compare.js';
import type { OldMessage } from './old-message.js';
import { suggestionFor, type ForeignSyntax } from './other-libraries.js';
import type { Converted } from './reader.js';
import type { CatalogConversion, ConversionDiagnostic } from './result.js';
import { attempt, carriedOver, isBareValue, quoteIfAmbiguous, readMF2 } from './which-syntax.js';

/** Its range is in the old message: in the entry `id`, or else in the first. */
export type MessageDiagnostic = Span &
  Pick<ConversionDiagnostic, 'rule' | 'severity' | 'message' | 'suggestion' | 'id'>;

export interface Outcome {
  /** Left out if the message stays as it is. */
  text?: string;
  status: keyof CatalogConversion['counts'];
  diagnostics: MessageDiagnostic[];
  verification?: Verification;
}

export interface MessageContext {
  /** Whether the catalogue has messages that are certainly MF2. */
  hasMF2: boolean;
  bareValues: boolean | undefined;
  /** Given if messages are to be verified. */
  verifying: VerifyOptions | undefined;
  foreignSyntax(): ForeignSyntax | undefined;
}

/** Translators can still review a message of this many variants. */
const MANY_VARIANTS = 20;
/** How much of two differing texts is shown before the first difference, and in all. */
const SHOWN_BEFORE = 30;
const SHOWN = 90;
const INEXACT_RULES = ['inexact', 'unknown-style', 'missing-plural-form', 'other-library'];

const warning = (
  rule: string,
  message: string,
  span: Span,
  suggestion?: string,
): MessageDiagnostic => ({
  ...span,
  rule,
  severity: 'warning',
  message: `${message}.`,
  suggestion,
});

function errorOf(
  error: MessageError,
  result: string,
  whole: Span,
  suggestion = error.suggestion,
): MessageDiagnostic {
  const { type, reason, start = whole.start, end = whole.end } = error;
  const rule = type === 'error' || type === 'malformed-model' ? 'no-mf2-form' : type;
  return { rule, severity: 'error', message: `${reason}, so ${result}.`, suggestion, start, end };
}

const warningsOf = ({ notes }: Converted): MessageDiagnostic[] =>
  notes
    // The user has chosen a dialect, and can do nothing about another one.
    .filter(({ type }) => type !== 'dialect-difference')
    .map(({ type, message, ...span }) =>
      warning(type, message.replace('the dialect "lingui"', '--dialect lingui'), span),
    );

function describeDifferences({ differences, count }: Verification): string {
  const { values, before, after } = differences[0]!;
  let same = 0;
  while (before[same] === after[same]) same++;
  const from = Math.max(same - SHOWN_BEFORE, 0);
  const cut = (text: string): string =>
    JSON.stringify(
      `${from ? '…' : ''}${text.slice(from, from + SHOWN)}${text.length > from + SHOWN ? '…' : ''}`,
    );
  return `With ${JSON.stringify(values)} it printed ${cut(before)} and now prints ${cut(after)} (${differences.length} of ${count} trials differ).`;
}

function diagnosticsOf(verification: Verification, whole: Span): MessageDiagnostic[] {
  const diagnostics: MessageDiagnostic[] = [];
  if (verification.differences.length)
    diagnostics.push({
      rule: 'differs',
      severity: 'error',
      message: describeDifferences(verification),
      ...whole,
    });
  if (!verification.isComplete) {
    const message = `The message is too large to verify in full; ${verification.count} trials were made`;
    diagnostics.push(warning('partly-verified', message, whole));
  }
  return diagnostics;
}

function countVariants(text: string): number {
  // Each variant is on a line of its own, so most messages need not be parsed.
  const message = text.split('\n', MANY_VARIANTS + 1).length > MANY_VARIANTS && readMF2(text);
  return message && message.type === 'select' ? message.variants.length : 1;
}

function convertBroken(
  { entries, reader, isCertainlyOld }: OldMessage,
  error: MessageError,
  whole: Span,
): Outcome {
  const { source } = entries[0]!;
  const status = 'carriedOver';
  const unchanged = (suggestion?: string): Outcome => ({
    status,
    diagnostics: [errorOf(error, 'the message is carried over as it is', whole, suggestion)],
  });
  if (isCertainlyOld) return unchanged();
  // It is left whole, so that a run with that dialect still finds it.
  if (error.suggestion?.includes('"lingui"'))
    return unchanged("for Lingui's numbered tags, add --dialect lingui");
  const rest = reader.convertWithoutTags && attempt(() => reader.convertWithoutTags!(source));
  if (rest && !isMessageError(rest)) {
    const suggestion =
      suggestionFor(source) ??
      `${error.suggestion ?? 'fix the tag'}; if the app formats with ignoreTag, add --ignore-tag`;
    const diagnostic = errorOf(
      error,
      "the message's tags are carried over as plain text",
      whole,
      suggestion,
    );
    return {
      text: quoteIfAmbiguous(rest.text, reader),
      status,
      diagnostics: [diagnostic, ...warningsOf(rest)],
    };
  }
  const suggestion = reader.acceptsAnyText ? undefined : suggestionFor(source);
  const text = carriedOver(source);
  if (text === source) return unchanged(suggestion);
  const diagnostic = errorOf(error, 'the message is carried over as plain text', whole, suggestion);
  return { text: quoteIfAmbiguous(text, reader), status, diagnostics: [diagnostic] };
}

/** For a text that uses MF2's syntax and is valid as an old message too. */
function leaveAmbiguous(converted: Converted | MessageError, whole: Span): Outcome {
  const ifOld = isMessageError(converted)
    ? ''
    : `, and if it is not, write ${show(`{{${converted.text}}}`)}`;
  const message =
    'The message is valid in both syntaxes with different meanings, and is left as it is';
  const suggestion = `if it is MF2, put it in {{ and }}${ifOld}`;
  return { status: 'alreadyMF2', diagnostics: [warning('ambiguous', message, whole, suggestion)] };
}

export function convertMessage(old: OldMessage, context: MessageContext): Outcome {
  const { entries, syntax, reader, isCertainlyOld } = old;
  const { hasMF2, bareValues, verifying } = context;
  const { source } = entries[0]!;
  const whole = { start: 0, end: source.length };
  const isBare = syntax === 'both' && isBareValue(source, reader);
  const isPlainMF2 = reader.rejectsPlainText && hasMF2 && !source.includes('{') && readMF2(source);
  if (syntax === 'mf2' || isPlainMF2 || (isBare && (hasMF2 || bareValues)))
    return { status: 'alreadyMF2', diagnostics: [] };
  const converted = attempt(old.convert ?? (() => reader.convert(source)));
  if (syntax === 'both' && (hasMF2 || isBare) && !isCertainlyOld)
    return leaveAmbiguous(converted, whole);
  if (isMessageError(converted)) return convertBroken(old, converted, whole);

  const isSame = converted.text === source && !isCertainlyOld;
  const text = isSame ? source : quoteIfAmbiguous(converted.text, reader);
  const diagnostics = warningsOf(converted);
  const foreign = context.foreignSyntax();
  if (foreign)
    diagnostics.push(warning('other-library', foreign.message, foreign, foreign.suggestion));
  if (hasMF2 && !isSame && !isCertainlyOld && !source.includes('{') && readMF2(source)) {
    const message = 'The message is converted, though it is also valid as plain MF2 text';
    diagnostics.push(
      warning(
        'ambiguous',
        message,
        whole,
        'if it was MF2 already, restore it and put it in {{ and }}',
      ),
    );
  }
  const variants = countVariants(text);
  if (variants > MANY_VARIANTS) {
    const message = `The message grows to ${variants.toLocaleString('en')} variants, since MF2 lists every combination of its choices`;
    diagnostics.push(
      warning('many-variants', message, whole, 'split it into one message for each sentence'),
    );
  }
  const status = diagnostics.some(({ rule }) => INEXACT_RULES.includes(rule)) ? 'inexact' : 'exact';
  const verification = verifying && converted.verify(text, verifying);
  if (verification) diagnostics.push(...diagnosticsOf(verification, whole));
  return { text: isSame ? undefined : text, status, diagnostics, verification };
}
