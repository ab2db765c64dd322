import type { MessageDescriptor } from './types.js';

/** Marks a message for extraction, and gives it back. */
export const defineMessage = <Descriptor extends MessageDescriptor>(
  message: Descriptor,
): Descriptor => message;

/** Marks messages for extraction, and gives them back. */
export function defineMessages<
  Key extends PropertyKey,
  Descriptor = MessageDescriptor,
  Messages extends Record<Key, Descriptor> = Record<Key, Descriptor>,
>(messages: Messages): Messages {
  return messages;
}
