import { isMessageError, type MessageError } from '@mf2kit/model';
import { analyzerFor, type Analysis } from './analysis/analyze.js';
import { EMPTY_OUTLINE, outlineOf, type Outline } from './analysis/outline.js';
import type { CheckOptions, Severity } from './diagnostic.js';
import { rules, severitiesOf } from './rules/index.js';
import { matcherAdvice } from './rules/matcher-advice.js';
import type { Finding, Rule } from './rules/rule.js';

/** A finding, with the rule that made it. Its span is in the message's text. */
export interface Fault extends Omit<Finding, 'step'> {
  rule: string;
  severity: Severity;
}

export interface Inspector {
  severities: ReadonlyMap<string, Severity>;
  /** @param needsOutline Translations will be compared with it. There is no outline of a broken message. */
  inspect(source: string, locale: string, original?: Outline, needsOutline?: boolean): Inspection;
  outline(source: string, locale: string): Outline | undefined;
}

export interface Inspection {
  faults: Fault[];
  outline?: Outline;
}

/** Most messages are only text, which the parser need not see. Past the length, it must refuse them. */
const isPlainText = (source: string): boolean =>
  typeof source === 'string' &&
  source.length < 10_000 &&
  !/[{}\\\0]|^[\s\p{Bidi_C}]*\./u.test(source);

export function createInspector({ functions, rules: settings }: CheckOptions): Inspector {
  const analyze = analyzerFor(functions);
  const severities = severitiesOf(settings);
  const active = rules.filter(({ name, check }) => check && severities.has(name));

  function faultsOf(errors: readonly MessageError[], analysis?: Analysis): Fault[] {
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
    !isMessageError(analysis) && analysis.isWhole
      ? outlineOf(analysis.flow, analysis.table)
      : undefined;

  return {
    severities,
    outline: (source, locale) =>
      isPlainText(source) ? EMPTY_OUTLINE : outlineIn(tryAnalyze(source, locale)),
    inspect(source, locale, original = undefined, needsOutline = false) {
      if (isPlainText(source) && (!original || original === EMPTY_OUTLINE)) {
        return { faults: [], outline: EMPTY_OUTLINE };
      }
      const analysis = tryAnalyze(source, locale, original);
      if (isMessageError(analysis)) return { faults: faultsOf([analysis]) };
      const faults = faultsOf(analysis.cst.errors, analysis);
      let rule: Rule;
      const report = ({ step, ...finding }: Finding): void => {
        const isDormant = step && !step.isLive && analysis.isWhole;
        faults.push({
          ...finding,
          rule: rule.name,
          severity: isDormant ? 'warning' : severities.get(rule.name)!,
        });
      };
      for (rule of active) if (analysis.isWhole || !rule.needsWhole) rule.check!(analysis, report);
      if (faults.length > 1) faults.sort((a, b) => a.start - b.start);
      return { faults, outline: needsOutline ? outlineIn(analysis) : undefined };
    },
  };
}
