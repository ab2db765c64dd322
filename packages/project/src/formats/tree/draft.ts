// The parts of a file's tree that a batch of edits touches, and how they become text edits.
import { joinId } from '../text.js';
import type { Node, TextEdit } from '../types.js';
import { isContainer, itemsOf } from './shape.js';
import type { Addition, MemberChanges, Place, Value, Writer } from './syntax.js';

/** A member of a group, or an item of a list. */
export interface Slot {
  /** Left out if the slot is new. */
  place?: Place;
  /** A draft, or the text to write. Left out if it stays as it is. */
  value?: Draft | string | null;
  isRemoved?: boolean;
  /** The name of the slot that a new one belongs behind. */
  after?: string;
  newName?: string;
}

/** A group or a list, as it will be. */
export interface Draft {
  id: string;
  /** Left out if it is new. */
  node: Node | undefined;
  depth: number;
  isList: boolean;
  slots: Map<string, Slot>;
  /** A message object or metadata, whose keys are not ids. */
  isOpaque: boolean;
}

export function newDraft(id: string, node: Node | undefined, depth: number, isList = false): Draft {
  const slots = new Map<string, Slot>();
  const items = node && itemsOf(node);
  if (node?.kind === 'group') {
    for (const { name, key, value } of node.members) {
      // A repeated key is an error. It keeps its place under a name that no edit asks for.
      const place = { node: value, container: node, key, depth: depth + 1 };
      slots.set(slots.has(name) ? `\0${slots.size}` : name, { place });
    }
  }
  let end = node?.start ?? 0;
  items?.forEach((item, index) => {
    const key = { start: end, end };
    slots.set(`${index}`, { place: { node: item, container: node!, key, depth: depth + 1 } });
    end = writtenRange(item).end;
  });
  return { id, node, depth, isList: isList || !!items, slots, isOpaque: false };
}

export const writtenRange = (node: Node): { start: number; end: number } =>
  (node.kind !== 'group' && node.written) || node;

export const isDraft = (value: Slot['value']): value is Draft =>
  !!value && typeof value === 'object';

/** The draft of the group or list under a name, if there is one. */
export function childOf(parent: Draft, name: string): Draft | undefined {
  const slot = parent.slots.get(name);
  if (!slot || slot.isRemoved) return undefined;
  if (slot.value === undefined && slot.place && isContainer(slot.place.node)) {
    slot.value = newDraft(joinId(parent.id, name), slot.place.node, parent.depth + 1);
  }
  return isDraft(slot.value) ? slot.value : undefined;
}

const NO_SLOT: Slot = {};

/** Puts a value under a name, in the place of what was there. */
export function put(parent: Draft, name: string, value: Slot['value'], after?: string): void {
  const { slots } = parent;
  if (parent.isList) while (slots.size < Number(name)) slots.set(`${slots.size}`, { value: null });
  const { place, newName } = slots.get(name) ?? NO_SLOT;
  slots.set(name, { place, newName, isRemoved: false, value, after });
}

export function putDraft(parent: Draft, name: string, isList = false, after?: string): Draft {
  const child = newDraft(joinId(parent.id, name), undefined, parent.depth + 1, isList);
  put(parent, name, child, after);
  return child;
}

export function liveNames({ slots }: Draft): string[] {
  const names: string[] = [];
  slots.forEach(({ isRemoved }, name) => isRemoved || names.push(name));
  return names;
}

export function valueOf(value: Slot['value']): Value {
  if (!isDraft(value)) return value ?? null;
  const members = new Map<string, Value>();
  value.slots.forEach((slot, name) => slot.isRemoved || members.set(name, valueOf(slot.value)));
  return value.isList ? [...members.values()] : members;
}

/** Whether the file has only a pair of brackets here, which is then written anew. */
export const isBare = (text: string, { node }: Draft): boolean =>
  !node || /^[[{]\s*[\]}]$/.test(text.slice(node.start, node.end));

/** Adds the text edits for a draft that stands in the file. */
export function writeDraft(text: string, draft: Draft, writer: Writer, edits: TextEdit[]): void {
  let isRewritten = false;
  for (const { place, value, isRemoved, newName } of draft.slots.values()) {
    if (newName !== undefined) edits.push({ ...place!.key, text: writer.key(newName) });
    if (!place || isRemoved) isRewritten = true;
    else if (isDraft(value) && !isBare(text, value)) writeDraft(text, value, writer, edits);
    else if (value !== undefined) edits.push(...writer.replace(place, valueOf(value)));
  }
  if (isRewritten) for (const edit of writer.rewrite(memberChanges(draft))) edits.push(edit);
}

/** New members go at the end, or to their places if the keys are sorted. */
function memberChanges({ node, depth, slots, isList, isOpaque }: Draft): MemberChanges {
  const members = new Map<string, MemberChanges['members'][number]>();
  const added: string[] = [];
  slots.forEach(({ place, isRemoved = false }, name) => {
    if (place) members.set(name, { place, isRemoved, addedAfter: [] });
    else if (!isRemoved) added.push(name);
  });
  const names = [...members.keys()];
  const sortKey = isList || isOpaque ? undefined : sortKeyOf(names);
  if (sortKey) added.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : +(sortKey(a) > sortKey(b))));
  const addedFirst: Addition[] = [];
  let index = sortKey ? 0 : names.length;
  for (const name of added) {
    const { value, after } = slots.get(name)!;
    while (index < names.length && sortKey!(names[index]!) <= sortKey!(name)) index++;
    const before = (after !== undefined && members.get(after)) || members.get(names[index - 1]!);
    (before?.addedAfter ?? addedFirst).push({
      name: isList ? undefined : name,
      value: valueOf(value),
    });
  }
  return { container: node!, depth, members: [...members.values()], addedFirst };
}

/** Fewer keys than this are too often in order by chance. */
const MIN_SORTED = 5;

/** The ways in which tools sort keys. ARB's "@id" stands with "id". */
const SORT_KEYS = [
  (name: string) => name.replace(/^@/, ''),
  (name: string) => name.replace(/^@/, '').toLowerCase(),
];

export const sortKeyOf = (names: readonly string[]): ((name: string) => string) | undefined =>
  names.length < MIN_SORTED
    ? undefined
    : SORT_KEYS.find((key) => names.every((name, at) => !at || key(names[at - 1]!) <= key(name)));
