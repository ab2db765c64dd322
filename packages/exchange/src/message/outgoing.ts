import type { Setting } from './compare.js';
import type { Grid } from './grid.js';
import type { Sentence, Table } from './table.js';

/** A message on its way to one language's translators, before it has a format. */
export interface Outgoing extends Setting {
  id: string;
  grid: Grid;
  /** None if the catalogue's is missing or broken. */
  translation: Table | undefined;
  isStale: boolean;
  /** The translation works, but breaks a rule that the project has made an error. */
  isFaulty: boolean;
  /** The checker found that the translation lacks a plural form. */
  lacksForms: boolean;
  /** The description, and whatever else holds for all forms. */
  notes: string[];
  stamp: string;
  legendOf(sentences: Sentence[]): string[];
}
