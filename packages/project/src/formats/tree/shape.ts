// Decides what an object in a file is: a group, one message, or something that tools add.
import { messageKey } from '@mf2kit/runtime/internal';
import type { GroupNode, Member, Node, TextOptions } from '../types.js';

export const memberOf = (group: GroupNode, name: string | undefined): Member | undefined =>
  group.members.find((member) => member.name === name);

export const itemsOf = (node: Node): Node[] | undefined =>
  node.kind === 'other' ? node.items : undefined;

export const isContainer = (node: Node): boolean => node.kind === 'group' || !!itemsOf(node);

export const isLocaleKey = (name: string, locale: string | undefined): boolean =>
  name.replaceAll('_', '-').toLowerCase() === locale?.toLowerCase();

/** Files in the style of Rails hold everything under one key, which is their locale. */
export function localeWrapper(root: GroupNode, locale: string | undefined): Member | undefined {
  const [only] = root.members;
  if (root.members.length !== 1 || !isLocaleKey(only!.name, locale)) return undefined;
  const { value } = only!;
  return value.kind === 'group' || (value.kind === 'other' && value.isNull) ? only : undefined;
}

/** The keys that can hold the message of an object, each with the key of its description. */
export const DESCRIPTION_KEYS = new Map([
  ['message', 'description'],
  ['defaultMessage', 'description'],
  ['string', 'developer_comment'],
]);

/** What the source locale says of an object in a translation, if it has the object in either way. */
export function shapeInSource(
  id: string,
  names: readonly string[],
  { sourceHas, isSource }: TextOptions,
): 'message' | 'group' | undefined {
  if (!sourceHas || isSource) return undefined;
  if (names.some((name) => sourceHas(`${id}.${name}`))) return 'group';
  return sourceHas(id) ? 'message' : undefined;
}

/** The key that holds the message, if an object with these keys is one message. */
export function messageKeyOf(
  id: string,
  names: readonly string[],
  options: TextOptions,
): string | undefined {
  const candidate = names.find((name) => DESCRIPTION_KEYS.has(name));
  if (!candidate) return undefined;
  const shape = shapeInSource(id, names, options);
  if (shape === 'group') return undefined;
  return messageKey(names) ?? (shape && candidate);
}

/** The member that holds the message, if the object is one message. */
export function messageOf(id: string, group: GroupNode, options: TextOptions): Member | undefined {
  if (!group.members.some(({ name }) => DESCRIPTION_KEYS.has(name))) return undefined;
  const names = group.members.map(({ name }) => name);
  const found = memberOf(group, messageKeyOf(id, names, options));
  return found && !isContainer(found.value) ? found : undefined;
}

/** Transifex's form of a message that has no comment. By itself, it is a group with one message. */
export const isLoneString = (node: Node): boolean =>
  node.kind === 'group' &&
  node.members.some(({ name, value }) => name === 'string' && value.kind === 'text') &&
  node.members.every(({ name }) => name === 'string' || name === 'context');

/** Keys that say something about a message, and that no app would use for a message beside it. */
const CLEARLY_METADATA = /^(description|meaning|developer_comment|[_@].*)$/;

/** The texts beside the message of an object that may be messages too. */
export function doubtfulMembers(id: string, group: GroupNode, message: Member): Member[] {
  if (message.name === 'string') return [];
  const hasLocation = group.members.some(({ name }) => name === 'start' || name === 'line');
  return group.members.filter(({ name, value }) => {
    if (name === message.name || CLEARLY_METADATA.test(name)) return false;
    if (value.kind !== 'text') return value.kind === 'group' && name !== 'placeholders';
    // YAML's numbers are read as text.
    if (/^\d+$/.test(value.text) || (name === 'file' && hasLocation)) return false;
    return !(name === 'id' && id.endsWith(value.text));
  });
}

/** Whether a top-level member is a header that a tool wrote. */
export function isHeader({ name, value }: Member): boolean {
  if (name === '$schema' || /^@@(locale|last_modified|author|context|x-.+)$/.test(name))
    return true;
  if (value.kind !== 'group') return false;
  if (name === '@metadata') return true;
  return name === 'smartling' && value.members.some((each) => SMARTLING_DIRECTIVE.test(each.name));
}

const SMARTLING_DIRECTIVE =
  /^(translate_(paths|mode)|(string|placeholder)_format\w*|source_key_paths|variants_enabled|entity_escaping|namespace)$/;

/** Whether an object is a message in the specification's data model. */
export function isDataModel(group: GroupNode): boolean {
  const declarations = memberOf(group, 'declarations');
  return !!declarations && !!itemsOf(declarations.value) && !!memberOf(group, 'type');
}
