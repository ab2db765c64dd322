import { isObject } from '@mf2kit/runtime/internal';
import { messageKey } from '@mf2kit/runtime/internal';

type Group = Record<PropertyKey, unknown>;

const own = (group: Group, key: string): unknown =>
  Object.hasOwn(group, key) ? group[key] : undefined;

const isGroup = (value: unknown): value is Group =>
  isObject(value) && !Array.isArray(value) && !Array.isArray(value.declarations);

/** A group may have thousands of keys, so they are listed only if it could be a message. */
const messageKeyOf = (group: Group): string | undefined =>
  'message' in group || 'defaultMessage' in group ? messageKey(Object.keys(group)) : undefined;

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

/** What stands under an id, flat or nested. Nothing is flattened, so a large locale starts at once. */
export function findMessage(messages: Group, id: string): unknown {
  const places: [Group, string][] = [[messages, id]];
  for (const [group, rest] of places) {
    let value = own(group, rest);
    if (isGroup(value)) {
      const key = messageKeyOf(value);
      value = key && value[key];
    }
    if (value !== undefined && value !== null && !isGroup(value)) return value;
    for (let dot = rest.indexOf('.'); dot >= 0; dot = rest.indexOf('.', dot + 1)) {
      const inner = own(group, rest.slice(0, dot));
      if (!isGroup(inner)) continue;
      const key = messageKeyOf(inner);
      if (!key || isGroup(inner[key])) places.push([inner, rest.slice(dot + 1)]);
    }
  }
  return undefined;
}
