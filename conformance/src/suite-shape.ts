import { ConformanceError } from './errors.js';
import { readDatetime } from './params.js';
import { shorten, show } from './text.js';
import { isRecord, own } from './values.js';

/** Throws if the value at this path, such as `tests[3].exp`, has the wrong shape. */
type Check = (value: unknown, path: string) => void;

function reject(path: string, expected: string, value: unknown): never {
  const found = shorten(show(value), 60);
  throw new ConformanceError(`${path || 'the suite'} must be ${expected}, but is ${found}`);
}

const anything: Check = () => {};
const string: Check = (value, path) => typeof value === 'string' || reject(path, 'a string', value);

const oneOf =
  (...allowed: unknown[]): Check =>
  (value, path) =>
    allowed.includes(value) || reject(path, allowed.map(show).join(' or '), value);

const listOf =
  (item: Check): Check =>
  (value, path) => {
    if (!Array.isArray(value)) reject(path, 'a list', value);
    value.forEach((each, index) => item(each, `${path}[${index}]`));
  };

/** An unknown field is refused: a misspelt `expErrors` would let a case pass unchecked. */
const object =
  (fields: Record<string, Check>, required: string[] = [], others?: Check): Check =>
  (value, path) => {
    if (!isRecord(value)) reject(path, 'an object', value);
    const place = path || 'the suite';
    for (const name of required) {
      if (!Object.hasOwn(value, name)) throw new ConformanceError(`${place} has no "${name}"`);
    }
    for (const [name, field] of Object.entries(value)) {
      const check = own(fields, name) ?? others;
      if (!check) {
        const known = Object.keys(fields).join(', ');
        throw new ConformanceError(`${place} has the unknown field ${show(name)}; use ${known}`);
      }
      check(field, path ? `${path}.${name}` : name);
    }
  };

const param: Check = (value, path) => {
  const fields = { name: string, type: oneOf('datetime'), value: anything };
  object(fields, ['name', 'value'])(value, path);
  const { type, value: given } = value as Record<string, unknown>;
  if (type && !readDatetime(given)) reject(`${path}.value`, 'an ISO 8601 date or time', given);
};

export const checkParams: Check = /* @__PURE__ */ listOf(param);

// Tags, and the types of errors and parts, are open: plugins have their own.
export function checkSuite(json: unknown): void {
  const defaults = {
    locale: string,
    src: string,
    bidiIsolation: oneOf('default', 'none'),
    params: checkParams,
    tags: listOf(string),
    exp: string,
    expParts: listOf(object({ type: string }, ['type'], anything)),
    expErrors: listOf(object({ type: string }, ['type'])),
  };
  const fields = {
    $schema: string,
    scenario: string,
    description: string,
    defaultTestProperties: object(defaults),
    tests: listOf(object({ ...defaults, description: string, only: oneOf(true, false) })),
  };
  object(fields, ['tests'])(json, '');
}
