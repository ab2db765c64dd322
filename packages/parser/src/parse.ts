import type { Message } from '@mf2kit/model';
import { checkRules } from '@mf2kit/model/internal';
import { readMessage } from './grammar/message.js';
import { Scanner } from './scanner.js';

/**
 * Parses MF2 source into the data model. Throws the first syntax error. Of the Data Model errors
 * it throws only `duplicate-option-name`, which a model cannot hold: `validate` finds the others.
 */
export function parseMessage(source: string): Message {
  const scanner = new Scanner(source);
  const message = readMessage(scanner);
  if (scanner.deferred) throw scanner.deferred;
  return message;
}

/** Parses and validates, so that a Data Model error has its position in the source too. */
export function parseValidMessage(source: string): Message {
  const message = parseMessage(source);
  /** Spans are costly to keep, so only an invalid message is read again for them. */
  function throwLocated(): void {
    const scanner = new Scanner(source);
    const spans = (scanner.spans = new Map());
    checkRules(readMessage(scanner), undefined, (node) =>
      scanner.locate(...(spans.get(node) as [number, number])),
    );
  }
  checkRules(message, throwLocated, undefined, true);
  return message;
}
