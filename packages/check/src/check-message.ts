import { lineIndex } from '@mf2kit/parser/internal';
import { canonicalLocale } from '@mf2kit/runtime/internal';
import type { Diagnostic, MessageCheckOptions } from './diagnostic.js';
import { createInspector, type Fault } from './inspect.js';

export function faultsIn(source: string, options: MessageCheckOptions): Fault[] {
  const inspector = createInspector(options);
  const locale = canonicalLocale(options.locale ?? 'en');
  const original =
    options.original === undefined ? undefined : inspector.outline(options.original, locale);
  return inspector.inspect(source, locale, original).faults;
}

/** Finds all that can be known of one message without its values, in the order of its text. */
export function checkMessage(source: string, options: MessageCheckOptions): Diagnostic[] {
  const faults = faultsIn(source, options);
  const locate = faults.length > 0 ? lineIndex(source) : undefined;
  return faults.map(({ rule, severity, message, suggestion, start, end }) => ({
    rule,
    severity,
    message,
    ...(suggestion && { suggestion }),
    ...locate!(start, end),
  }));
}
