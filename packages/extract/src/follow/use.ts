import type { Module, Range } from '../read/terms.js';

export interface Place extends Range {
  module: Module;
}

/** A message's text as the code gives it. */
export interface InlineText extends Place {
  text: string;
  syntax: 'mf1' | 'mf2';
  description: string | undefined;
}

/** A place in the code that names messages. Its range is that of the id. */
export interface Use extends Place {
  /** Each id or pattern that it may be, with its scope. */
  ids: string[];
  /** The prefixes of the `t` that is called. */
  scopes: string[];
  /** The id is a string written at this place. */
  isLiteral: boolean;
  /** The `t` may have a scope that is not known. */
  hasUnknownScope?: boolean;
  /** The catalogue must have the message. Otherwise it is only kept. */
  isRequired: boolean;
  /** The names of the values, if they are all known. */
  values?: string[];
  /** The names of the markup, if it is rendered and they are all known. */
  markup?: string[];
  /** The message was MF1, whose names MF2 may have had to change. */
  isReactIntl?: boolean;
  inline?: InlineText;
}

/** A place where the code may use any message that `ids` matches. */
export interface Doubt extends Place {
  cause: 'id' | 'descriptor' | 'no-id' | 'escape';
  ids: string[];
  /** Where its call starts, above which a comment may stand. */
  callStart: number;
}
