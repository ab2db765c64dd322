import type { Position } from '@mf2kit/model';
import type { Functions } from '@mf2kit/runtime';

export type Severity = 'error' | 'warning';

/** An error or a warning. Its position is in the file, or in the message's text if there is no file. */
export interface Diagnostic extends Position {
  /** The rule that found it, such as `bad-variant-key`. */
  rule: string;
  severity: Severity;
  message: string;
  /** The likely fix, as a phrase: "did you mean $count?" */
  suggestion?: string;
  file?: string;
  id?: string;
  locale?: string;
}

export interface CheckOptions {
  /** The functions that the messages will be formatted with. */
  functions: Functions;
  /** Severities by rule name, in place of the defaults. */
  rules?: Readonly<Record<string, Severity | 'off'>>;
}

export interface MessageCheckOptions extends CheckOptions {
  /** The language that the message is written in; `en` by default. */
  locale?: string;
  /** The source locale's text, if the message is a translation of it. */
  original?: string;
}

/** A range of a message's text, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}
