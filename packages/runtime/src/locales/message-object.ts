/** What extraction and translation tools write beside a message. */
const BESIDE_MESSAGE =
  /^(message|description|comments?|notes?|remarks?|context|meaning|placeholders|maxLength|id|file|start|end|line|col|[_@].*)$/;

/** What Transifex writes beside "string". */
const BESIDE_STRING = /^(string|context|developer_comment|character_limit)$/;

/**
 * The key that holds the message, if an object with these keys is one message and not a group.
 * `{message, description}` is a message, but `{title, message}` is a group of two.
 */
export function messageKey(keys: readonly string[]): string | undefined {
  const hasMessage = keys.includes('message');
  if (keys.includes('defaultMessage')) return hasMessage ? 'message' : 'defaultMessage';
  // `{string}` and `{string, context}` may well be groups.
  const isTransifex = keys.includes('string') && keys.some((key) => key.includes('_'));
  if (isTransifex && keys.every((key) => BESIDE_STRING.test(key))) return 'string';
  return hasMessage && keys.every((key) => BESIDE_MESSAGE.test(key)) ? 'message' : undefined;
}
