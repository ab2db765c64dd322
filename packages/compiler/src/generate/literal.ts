/** What JSON leaves bare, but could end a script element or a comment, or reorder the line. */
const UNSAFE = /<(?=[/!]|script)|(?<=\*)\/|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/gi;

const BEYOND_LATIN_1 = /[\u0100-\uffff]/g;

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal that is safe wherever the module ends up. */
export const quote = (text: string): string => JSON.stringify(text).replace(UNSAFE, escaped);

/**
 * One character beyond Latin-1, such as a dash, makes engines keep the whole text in two bytes a
 * character, which is slower to load. So such characters are escaped if that adds under 5%. They are
 * escaped in the JSON, since a minifier would undo an escape in the string literal.
 */
function narrowed(json: string): string {
  const narrow = json.replace(BEYOND_LATIN_1, escaped);
  return narrow.length < json.length * 1.05 ? narrow : json;
}

/** An expression that parses JSON, which engines do faster than they read the same data as code. */
export function jsonExpression(value: unknown): string {
  // Single quotes spare a backslash before each of the JSON's double ones.
  const text = quote(narrowed(JSON.stringify(value)))
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found));
  return `/* @__PURE__ */ JSON.parse('${text}')`;
}

/** A key of an object literal, where a bare or quoted `__proto__` would set the prototype. */
export const propertyKey = (key: string): string =>
  key === '__proto__' ? `[${quote(key)}]` : quote(key);

/** The name of an import or an export, or a key in a type. */
export const exportName = (name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);

/** JSON data as a JavaScript expression. It recurses only as deep as the data model nests. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || !value) return `${value}`;
  if (Array.isArray(value)) return `[${value.map(literal).join(',')}]`;
  const fields = Object.entries(value as object).flatMap(([key, field]) =>
    field === undefined ? [] : `${propertyKey(key)}:${literal(field)}`,
  );
  return `{${fields.join(',')}}`;
}
