import { lineIndex } from '@mf2kit/model/internal';
import { canonicalLocale } from '@mf2kit/runtime';
import type { Diagnostic, MessageCheckOptions } from './diagnostic.js';
import { createBareChecker, type MessageDiagnostic } from './message-checker.js';

export function diagnosticsIn(source: string, options: MessageCheckOptions): MessageDiagnostic[] {
  const checker = createBareChecker(options);
  const locale = canonicalLocale(options.locale ?? 'en');
  const original =
    options.original === undefined ? undefined : checker.outline(options.original, locale);
  return checker.check(source, locale, original).diagnostics;
}

/** Finds the errors and warnings of one message without its values, in the order of its text. */
export function checkMessage(source: string, options: MessageCheckOptions): Diagnostic[] {
  const diagnostics = diagnosticsIn(source, options);
  const locate = diagnostics.length > 0 ? lineIndex(source) : undefined;
  return diagnostics.map(({ rule, severity, message, suggestion, start, end }) => ({
    rule,
    severity,
    message,
    ...(suggestion && { suggestion }),
    ...locate!(start, end),
  }));
}
