// Recognises messages that are written for another library, so that the error can name the way out.
import type { MessageError } from '@mf2kit/model';
import type { Analysis } from './analysis/analyze.js';
import type { RuleDiagnostic } from './rules/rule.js';

/** A variable, closing markup or a declaration, which only MF2 writes in this way. */
export const MF2_SYNTAX = /\{\$[\p{L}_][^\s{}]*[\s}]|\{\/\w+\}|^\s*\.(?:input|local|match)\s*[{$]/u;

/** An argument with a type, as in `{count, plural, …}`. */
export const MF1_ARGUMENT = /\{\s*[^\s{},$|]+\s*,\s*\p{L}/u;

/** `{{name}}`, `{{- name}}` or `{{price, currency}}`. */
const I18NEXT_PLACEHOLDER = /\{\{\s*(?:-\s*)?[\p{L}\p{N}_][\p{L}\p{N}_.-]*\s*(?:,[^{}]*)?\}\}/u;

/** `$t(common:{{what}})`, which `mf2 convert` leaves as it is. */
const COMPUTED_NESTING = /\$t\([^(),{]*\{\{[^(){}]*\}\}/;

/** MF1 has double braces too, in `other {{name}}`, but only inside a choice. */
const MF1_CHOICE = /,\s*(?:plural|select|selectordinal)\s*,|(?<!\{)\{\s*[^\s{},]+\s*,/u;

export const i18nextPlaceholderIn = (source: string): RegExpExecArray | null =>
  MF1_CHOICE.test(source) ? null : I18NEXT_PLACEHOLDER.exec(source);

/** Says why an MF1 message cannot be converted, or gives `undefined` if it can. */
export type MF1Judge = (source: string) => MessageError | undefined;

/** One diagnostic in place of the syntax errors of a message that is MF1 or i18next. */
export function explainForeignSyntax(
  { source, cst, original }: Analysis,
  mf1ErrorOf?: MF1Judge,
): RuleDiagnostic | undefined {
  if (MF2_SYNTAX.test(source)) return undefined;
  const { start = 0, end = 0, reason } = cst.errors[0]!;
  const nesting = COMPUTED_NESTING.exec(source);
  if (nesting) {
    return {
      start: nesting.index,
      end: nesting.index + nesting[0].length,
      message: "i18next's $t() with a computed key has no MF2 form.",
      suggestion: 'write the text in its place, or pass it as a value',
    };
  }
  const placeholder = i18nextPlaceholderIn(source);
  if (placeholder) {
    const [variable] = original?.variables.keys() ?? [];
    return {
      start: placeholder.index,
      end: placeholder.index + placeholder[0].length,
      message: 'Double braces make a placeholder in i18next, not in MF2.',
      // If the source message has MF2 variables, this is a translator's slip and no old file.
      suggestion: variable
        ? `write a variable as {$${variable}}`
        : 'write a variable as {$name}, or run "mf2 convert --from i18next"',
    };
  }
  if (!MF1_ARGUMENT.test(source) && !MF1_CHOICE.test(source)) return undefined;
  const error = mf1ErrorOf?.(source);
  if (!error) {
    const suggestion = 'this looks like MF1, which "mf2 convert --from mf1" turns into MF2';
    return { start, end, message: `${reason}.`, suggestion };
  }
  return {
    start: error.start ?? start,
    end: error.end ?? end,
    message: `This is MF1 with an error, so it cannot be converted. ${error.reason}.`,
    suggestion: error.suggestion,
  };
}
