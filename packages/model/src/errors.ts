import type { Message, MessageNode } from './types.js';
import { printable } from './wording.js';

/** A kind of error. Built-in tags can also be given by name, as in `error.is('bad-option')`. */
export interface ErrorTag {
  readonly name: string;
  readonly description: string;
  /** Its own name, then those of its ancestors, most specific first. */
  readonly lineage: readonly string[];
  /** Where its documentation is. */
  readonly see?: string;
}

/** A range of the source. Offsets and columns count UTF-16 code units; lines and columns from 1. */
export interface Position {
  start: number;
  end: number;
  line: number;
  column: number;
}

/** The formatting call during which an error arose. */
export interface ErrorOrigin {
  message: Message;
  locale: string;
  values: unknown;
  id?: string;
  sourceText?: string;
  /** The value of the declaration with this index, if the call worked it out. */
  declared?(index: number): unknown;
}

export interface ErrorDetails extends Partial<Position> {
  cause?: unknown;
  /** The likely fix, as a phrase: "did you mean $count?" */
  suggestion?: string;
  /** The part of the data model that is at fault. */
  node?: MessageNode;
  /** The id of the message, in a catalogue. */
  id?: string;
  locale?: string;
}

/** Every error of mf2kit. Match on `type` or with `is`: two copies of a package defeat `instanceof`. */
export class MessageError extends Error implements ErrorDetails {
  /**
   * The tag above the errors of a class, and the class's name, which minifiers would lose.
   * It is a getter because React Native cannot parse a static block.
   */
  protected static get kind(): string[] {
    return ['error', ''];
  }

  /** The name of the error's own tag, such as `bad-operand`. */
  declare readonly type: string;
  /** `type`, then the names of its ancestors. */
  declare readonly tags: readonly string[];
  /** The message without its position and suggestion, for tools that print those themselves. */
  declare readonly reason: string;
  /** Its entry in the error reference. */
  declare readonly see: string;
  declare readonly suggestion?: string;
  declare readonly node?: MessageNode;
  declare readonly id?: string;
  declare readonly locale?: string;
  declare readonly start?: number;
  declare readonly end?: number;
  declare readonly line?: number;
  declare readonly column?: number;
  /** The key, for a Bad Variant Key. */
  declare readonly key?: string;
  /** The failed expression as its fallback shows it, such as `$count`. */
  declare source?: string;
  /** A function, so that logging an error does not print the user's values. */
  declare origin?: () => ErrorOrigin;

  constructor(tag: string | ErrorTag, reason: string, details: ErrorDetails = {}) {
    const { line, column, suggestion } = details;
    const place = line ? ` at line ${line}, column ${column}` : '';
    const [parent, name] = new.target.kind;
    // The subclasses quote messages, values and plugins. A tool's plain error may span lines.
    const escape = name ? printable : String;
    super(
      escape(`${reason}${place}${suggestion ? `; ${suggestion}` : ''}`).replace(/[^.?!]$/, '$&.'),
    );
    const { lineage = [`${tag}`], see } = tag as Partial<ErrorTag>;
    Object.assign(this, details, {
      name: `Message${name}Error`,
      type: lineage[0],
      tags: [...new Set([...lineage, parent, 'error'])],
      reason: escape(`${reason}`),
      see: see ?? `mf2kit/docs/errors.md#${lineage[0]}`,
    });
  }

  /** Whether the error has this tag, or descends from it. */
  is(tag: string | ErrorTag): boolean {
    return this.tags.includes((tag as ErrorTag).name ?? tag);
  }
}

export class MessageSyntaxError extends MessageError {
  protected static override get kind(): string[] {
    return ['syntax-error', 'Syntax'];
  }
}

export class MessageDataModelError extends MessageError {
  protected static override get kind(): string[] {
    return ['data-model-error', 'DataModel'];
  }
}

export class MessageResolutionError extends MessageError {
  protected static override get kind(): string[] {
    return ['resolution-error', 'Resolution'];
  }
}

export class MessageFunctionError extends MessageError {
  protected static override get kind(): string[] {
    return ['function-error', 'Function'];
  }
}

/** Recognises an error from any copy of this package. */
export const isMessageError = (value: unknown): value is MessageError =>
  typeof (value as MessageError | undefined)?.is === 'function' &&
  Array.isArray((value as MessageError).tags);
