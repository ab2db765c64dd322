import { isMessageError, type MessageError } from '@mf2kit/model';
import { analyzerFor, type Analysis } from './analysis/analyze.js';
import { EMPTY_OUTLINE, outlineOf, type Outline } from './analysis/outline.js';
import type { CheckOptions, Severity } from './diagnostic.js';
import { explainForeignSyntax, type MF1Judge } from './foreign-syntax.js';
import { rules, severitiesOf } from './rules/index.js';
import { matcherAdvice } from './rules/matcher-advice.js';
import type { RuleDiagnostic, Rule } from './rules/rule.js';

/** A rule's diagnostic with its name and severity. Its span is in the message's text. */
export interface MessageDiagnostic extends Omit<RuleDiagnostic, 'step'> {
  rule: string;
  severity: Severity;
}

export interface MessageChecker {
  severities: ReadonlyMap<string, Severity>;
  /** @param needsOutline Also returns the outline, unless the message has a syntax error. */
  check(source: string, locale: string, original?: Outline, needsOutline?: boolean): CheckedMessage;
  outline(source: string, locale: string): Outline | undefined;
}

export interface CheckedMessage {
  diagnostics: MessageDiagnostic[];
  outline?: Outline;
}

/** Most messages are plain text and need no parsing. A long one is parsed, to enforce the size limit. */
const isPlainText = (source: string): boolean =>
  typeof source === 'string' &&
  source.length < 10_000 &&
  !/[{}\\\0]|^[\s\p{Bidi_C}]*\./u.test(source);

/** @param mf1ErrorOf Without it, every message that looks like MF1 gets the advice to convert it. */
export function createBareChecker(
  { functions, rules: settings }: CheckOptions,
  mf1ErrorOf?: MF1Judge,
): MessageChecker {
  const analyze = analyzerFor(functions);
  const severities = severitiesOf(settings);
  const active = rules.filter(({ name, check }) => check && severities.has(name));

  function diagnosticsOf(
    errors: readonly MessageError[],
    analysis?: Analysis,
  ): MessageDiagnostic[] {
    const advise = analysis && errors.length > 0 ? matcherAdvice(analysis) : undefined;
    return errors.flatMap((error) => {
      const { type: rule, reason, suggestion, start = 0, end = 0 } = error;
      const severity = severities.get(rule);
      if (!severity) return [];
      return { rule, severity, message: `${reason}.`, suggestion, start, end, ...advise?.(error) };
    });
  }

  function tryAnalyze(source: string, locale: string, original?: Outline): Analysis | MessageError {
    try {
      return analyze(source, locale, original);
    } catch (error) {
      if (isMessageError(error) && error.is('limit')) return error;
      throw error;
    }
  }

  const outlineIn = (analysis: Analysis | MessageError): Outline | undefined =>
    !isMessageError(analysis) && analysis.hasValidSyntax
      ? outlineOf(analysis.flow, analysis.table)
      : undefined;

  return {
    severities,
    outline: (source, locale) =>
      isPlainText(source) ? EMPTY_OUTLINE : outlineIn(tryAnalyze(source, locale)),
    check(source, locale, original = undefined, needsOutline = false) {
      if (isPlainText(source) && (!original || original === EMPTY_OUTLINE)) {
        return { diagnostics: [], outline: EMPTY_OUTLINE };
      }
      const analysis = tryAnalyze(source, locale, original);
      if (isMessageError(analysis)) return { diagnostics: diagnosticsOf([analysis]) };
      const foreign = analysis.hasValidSyntax
        ? undefined
        : explainForeignSyntax(analysis, mf1ErrorOf);
      if (foreign) {
        const [rule, severity] = ['syntax-error', severities.get('syntax-error')];
        return { diagnostics: severity ? [{ ...foreign, rule, severity }] : [] };
      }
      const diagnostics = diagnosticsOf(analysis.cst.errors, analysis);
      let rule: Rule;
      const report = ({ step, ...diagnostic }: RuleDiagnostic): void => {
        const isUnused = step && !step.isUsed && analysis.hasValidSyntax;
        diagnostics.push({
          ...diagnostic,
          rule: rule.name,
          severity: isUnused ? 'warning' : severities.get(rule.name)!,
        });
      };
      for (rule of active)
        if (analysis.hasValidSyntax || !rule.needsValidSyntax) rule.check!(analysis, report);
      if (diagnostics.length > 1) diagnostics.sort((a, b) => a.start - b.start);
      return { diagnostics, outline: needsOutline ? outlineIn(analysis) : undefined };
    },
  };
}
