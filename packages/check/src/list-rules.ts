import type { Severity } from './diagnostic.js';
import { rules } from './rules/index.js';

export interface RuleDescription {
  /** As in a diagnostic's `rule`, and in the setting `rules`. */
  name: string;
  /** Unless the setting `rules` gives it another. */
  severity: Severity;
  description: string;
  /** What to do about it, in a sentence or two. */
  help: string;
}

/** Describes every rule that `mf2 check` has. */
export const listRules = (): RuleDescription[] =>
  rules.map(({ name, severity, description, help }) => ({ name, severity, description, help }));
