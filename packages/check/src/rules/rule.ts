import { didYouMean } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Step } from '../analysis/flow.js';
import type { LocaleIndex, Located } from '../catalog/locale-index.js';
import type { Edit, Severity, Span } from '../diagnostic.js';

export interface Fix {
  title: string;
  edits: Edit[];
}

export interface Finding extends Span {
  message: string;
  suggestion?: string;
  /** The step that fails. If it is never evaluated, the fault is only a warning. */
  step?: Step;
  /** Made on request. Without one, a "did you mean" replaces the span. */
  fix?: () => Fix;
  /** It is no fault if a translation uses this variable. */
  unlessUsed?: string;
}

export interface Rule {
  name: string;
  severity: Severity;
  description: string;
  /** It would mistake what a syntax error left unread for something that is missing. */
  needsWhole?: boolean;
  check?(message: Analysis, report: (finding: Finding) => void): void;
  /** For a rule that is about which messages a locale has. */
  checkIds?(ids: IdComparison, report: (finding: IdFinding) => void): void;
}

/** A locale's ids beside those of the source locale. */
export interface IdComparison {
  source: LocaleIndex;
  own: LocaleIndex;
  /** The locales that it inherits from. */
  parents: readonly LocaleIndex[];
}

export interface IdFinding {
  at: Located;
  message: string;
  suggestion?: string;
}

const MAX_CANDIDATES = 200;

/** `didYouMean` at a bounded cost, since both the faults and the candidates may be many. */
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
