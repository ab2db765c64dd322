// Writes users' text and values as JavaScript that means exactly them, and nothing more.

/** What is invisible, ends a line, or would end the <script> that the code is pasted into. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff]|<(?=\/script|script|!--)/giu;

const escapeUnsafe = (text: string, kept = ''): string =>
  text.replace(UNSAFE, (char) =>
    char === kept ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const quote = (text: string): string => `'${escapeUnsafe(text.replace(/['\\]/g, '\\$&'))}'`;

/** A template literal if the text has several lines, so that they stay lines. */
export const textLiteral = (text: string): string =>
  text.includes('\n')
    ? `\`${escapeUnsafe(text.replace(/[`\\]|\$(?=\{)/g, '\\$&'), '\n')}\``
    : quote(text);

function propertyKey(name: string): string {
  // Written in any other way, this key would set the prototype.
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}

/** For any value that `JSON.parse` can give. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${value}`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  const items = Object.entries(value).map(([key, item]) => `${propertyKey(key)}: ${literal(item)}`);
  return items.length ? `{ ${items.join(', ')} }` : '{}';
}

export const jsonString = (text: string): string => escapeUnsafe(JSON.stringify(text));
