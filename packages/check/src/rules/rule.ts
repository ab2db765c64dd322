import { didYouMean } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Step } from '../analysis/flow.js';
import type { LocaleIndex, Located, TranslationIndex } from '../catalog/locale-index.js';
import type { Edit, Severity, Span } from '../diagnostic.js';

export interface Fix {
  title: string;
  edits: Edit[];
}

/** A diagnostic as a rule reports it. Its span is in the message's text. */
export interface RuleDiagnostic extends Span {
  message: string;
  suggestion?: string;
  /** The step that fails. If it is never evaluated, an error becomes a warning. */
  step?: Step;
  /** Builds the fixes, best first. By default, a "did you mean" replaces the span. */
  fixes?: () => Fix[];
  /** An input that the message never uses. The diagnostic is dropped if a translation uses it. */
  unusedInput?: string;
}

export interface Rule {
  name: string;
  severity: Severity;
  description: string;
  /** What to do about it, in a sentence or two. */
  help: string;
  /** In a catalogue, only its first diagnostic for each locale is kept. */
  isOncePerLocale?: boolean;
  /** The rule skips a message with a syntax error, since the unread part would look missing. */
  needsValidSyntax?: boolean;
  check?(message: Analysis, report: (diagnostic: RuleDiagnostic) => void): void;
  /** Checks which messages a locale has. */
  checkIds?(ids: IdComparison, report: (diagnostic: IdDiagnostic) => void): void;
}

/** A locale's ids beside those of the source locale. */
export interface IdComparison {
  source: LocaleIndex;
  own: TranslationIndex;
  /** The locales that `own` inherits from. */
  parents: readonly LocaleIndex[];
}

export interface IdDiagnostic {
  at: Located;
  message: string;
  suggestion?: string;
}

const MAX_CANDIDATES = 200;

/** `didYouMean` at a bounded cost, since both the diagnostics and the candidates may be many. */
export function suggest(
  word: string,
  candidates: Iterable<string>,
  sigil = '',
): string | undefined {
  const first: string[] = [];
  for (const candidate of candidates) if (first.push(candidate) === MAX_CANDIDATES) break;
  return didYouMean(word, first, sigil);
}

/** "a", "a and b", "a, b and c". A long list is cut short. */
export function listed(items: readonly string[]): string {
  const shown = items.length > 6 ? [...items.slice(0, 5), `${items.length - 5} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : `${shown[0]}`;
}
