import type { MessageDataModelError } from './errors.js';
import { nfc } from './read.js';
import { checkRules } from './rules.js';
import { assertShape } from './shape.js';
import type { Message, MessageNode } from './types.js';
import { visit } from './visit.js';

/**
 * Checks a data model from any source. Throws the first Data Model error, or gives each one to
 * `onError`. A value that is not a data model at all is always thrown, as `malformed-model`.
 *
 * @returns The functions that the message calls, and the variables that it expects as values.
 */
export function validate(
  message: Message,
  onError?: (type: string, node: MessageNode, error: MessageDataModelError) => void,
): { functions: Set<string>; variables: Set<string> } {
  assertShape(message);
  checkRules(message, (error) => {
    if (!onError) throw error;
    onError(error.type, error.node!, error);
  });

  const functions = new Set<string>();
  const variables = new Set<string>();
  visit(message, {
    functionRef: ({ name }) => void functions.add(nfc(name)),
    value: (value) => void (value.type === 'variable' && variables.add(nfc(value.name))),
  });
  for (const { type, name } of message.declarations) {
    if (type === 'local') variables.delete(nfc(name));
  }
  return { functions, variables };
}
