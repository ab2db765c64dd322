/** What extraction and translation tools write beside a message. */
const BESIDE_MESSAGE =
  /^(message|description|comments?|notes?|remarks?|context|meaning|placeholders|maxLength|id|file|start|end|line|col|[_@].*)$/;

/**
 * The key that holds the message, if an object with these keys is one message and not a group.
 * `{message, description}` is a message, but `{title, message}` is a group of two.
 */
export function messageKey(keys: readonly string[]): string | undefined {
  const hasMessage = keys.includes('message');
  if (keys.includes('defaultMessage')) return hasMessage ? 'message' : 'defaultMessage';
  return hasMessage && keys.every((key) => BESIDE_MESSAGE.test(key)) ? 'message' : undefined;
}
