import type { MessageError } from '@mf2kit/model';
import type { Form, Grid } from './grid.js';
import type { Table } from './table.js';

/** A range of a returned file. */
export interface Place {
  start: number;
  end: number;
}

export interface Problem extends Place {
  error: MessageError;
}

/** A message as it came back, rebuilt on its source. */
export interface Incoming {
  /** None if the file has no translation that can be used. */
  translation?: Table;
  /** Why it has none. */
  problem?: Problem;
  /** A text that is marked as unfinished and differs from the catalogue's, if there is one. */
  unreviewed?: Place;
  /** Whether the source text in the file is the present one. ICU files have none. */
  hasCurrentSource?: boolean;
  /** Its text is the source's, as platforms write it where there is no translation. */
  isCopy?: boolean;
  /** The file marks every form as finished. */
  isConfirmed?: boolean;
  /** Some forms did not come back, and are those of the catalogue. */
  isPartial?: boolean;
  /** Where the text of a form is. */
  placeOf?(grid: Grid, form: Form): Place | undefined;
}
