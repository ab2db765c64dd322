import { messageKey } from '@mf2kit/runtime/internal';

type Group = Record<PropertyKey, unknown>;

const own = (group: Group, key: string): unknown =>
  Object.hasOwn(group, key) ? group[key] : undefined;

const isGroup = (value: unknown): value is Group =>
  typeof value === 'object' &&
  !!value &&
  !Array.isArray(value) &&
  !Array.isArray((value as { declarations?: unknown }).declarations);

/** The key that would hold the message, if the object is a message and not a group. */
const possibleKey = (group: Group): string | undefined =>
  ['message', 'defaultMessage', 'string'].find((key) => key in group);

/** A group may have thousands of keys, so they are listed only if it could be a message. */
const messageKeyOf = (group: Group): string | undefined =>
  possibleKey(group) && messageKey(Object.keys(group));

/** The messages that a loader gave, taken out of their module if they came in one. */
export function unwrapModule(loaded: unknown): Group | undefined {
  if (!isGroup(loaded)) return undefined;
  if (!isGroup(loaded.default)) return loaded;
  // "default" may also be a group of messages. Bundlers mark a module in one of these ways.
  const isModule =
    loaded[Symbol.toStringTag] ||
    loaded.__esModule ||
    Object.getOwnPropertyDescriptor(loaded, 'default')?.get ||
    Object.keys(loaded).length === 1;
  return isModule ? loaded.default : loaded;
}

/**
 * Finds the message with an id, flat or nested. Nothing is flattened, so a large locale starts at once.
 * If an object could be a message or a group, the source locale's messages, `source`, decide.
 */
export function findMessage(messages: Group, id: string, source?: Group): unknown {
  const isInSource = () => !!source && source !== messages && findMessage(source, id) !== undefined;
  const places: [Group, string][] = [[messages, id]];
  for (const [group, rest] of places) {
    let value = own(group, rest);
    if (isGroup(value)) {
      // Transifex may write a message as an object with only the key "string".
      const hasOnlyString = 'string' in value && Object.keys(value).length === 1;
      const key = messageKeyOf(value) ?? ((hasOnlyString || isInSource()) && possibleKey(value));
      value = key ? value[key] : undefined;
    }
    if (value !== undefined && value !== null && !isGroup(value)) return value;
    for (let dot = rest.indexOf('.'); dot >= 0; dot = rest.indexOf('.', dot + 1)) {
      const name = rest.slice(0, dot);
      const found = own(group, name);
      const inner = Array.isArray(found) ? { ...found } : found;
      // In ARB, "@id" holds the description of "id", not a group of messages.
      if (!isGroup(inner) || (name[0] === '@' && typeof group[name.slice(1)] === 'string'))
        continue;
      const key = messageKeyOf(inner);
      if (!key || isGroup(inner[key]) || isInSource()) places.push([inner, rest.slice(dot + 1)]);
    }
  }
  return undefined;
}
