// Decides where in a file's tree each change goes.
import { showValue } from '@mf2kit/runtime';
import { fileError } from '../errors.js';
import type { CatalogEntry, CatalogFile, Change, Node, TextEdit } from '../types.js';
import {
  childOf,
  isBare,
  isDraft,
  liveNames,
  newDraft,
  put,
  putDraft,
  valueOf,
  writeDraft,
  type Draft,
} from './draft.js';
import { mannerOf, type Manner } from './manner.js';
import { DESCRIPTION_KEYS, localeWrapper, messageKeyOf } from './shape.js';
import type { Syntax } from './syntax.js';

/** A list is filled with null up to a new item, but not further than this. */
const MAX_LIST_GAP = 1000;

interface Batch {
  file: CatalogFile;
  root: Draft;
  /** The root, or the group under a locale wrapper. */
  top: Draft;
  manner: Manner;
  /** The ids that are messages once the batch is done. */
  ids: Set<string>;
}

export function editTree(
  file: CatalogFile,
  changes: readonly Change[],
  syntax: Syntax,
): TextEdit[] {
  const parse = ({ text, options, locate }: CatalogFile): Node | undefined =>
    syntax.parse(text, { ...options, locate, report() {}, warn() {} });
  const node = parse(file);
  if (node && node.kind !== 'group') throw file.errors[0];
  const root = newDraft('', node, 0);
  const wrapper = node && !syntax.isArb ? localeWrapper(node, file.options.locale) : undefined;
  const top = wrapper ? (childOf(root, wrapper.name) ?? putDraft(root, wrapper.name)) : root;
  top.id = file.options.prefix ?? '';
  const hasMessages = file.entries.length > 0;
  const sample = (!hasMessages && file.model) || file;
  const manner = mannerOf(sample, sample === file ? node : parse(sample), !!syntax.isArb);
  const ids = new Set(file.entries.map(({ id }) => id));
  for (const { id, source } of changes) {
    if (source === null) ids.delete(id);
    else ids.add(id);
  }
  const batch = { file, root, top, manner, ids };

  const removed = new Map<string | undefined, CatalogEntry | undefined>();
  for (const change of changes) {
    if (change.old) changeMessage(batch, change, change.old);
    if (change.source === null) removed.set(change.id, change.old);
  }
  for (const change of changes) {
    if (!change.old && !renameMessage(batch, change, removed.get(change.replaces)))
      addMessage(batch, change);
  }
  settle(batch, top);

  const writer = syntax.writer(file, hasMessages);
  if (isBare(file.text, root)) return writer.fill(node, valueOf(root));
  const edits: TextEdit[] = [];
  writeDraft(file.text, root, writer, edits);
  return edits;
}

function placeOf({ root }: Batch, { path }: CatalogEntry): [Draft, string] {
  const names = path.map(String);
  const name = names.pop()!;
  return [names.reduce((draft, each) => childOf(draft, each)!, root), name];
}

/** Gives a removed message a new key and text. False if the new id belongs in another group. */
function renameMessage(batch: Batch, change: Change, old: CatalogEntry | undefined): boolean {
  if (!old) return false;
  const [parent, name] = placeOf(batch, old);
  const start = old.id.length - name.length;
  const newName = change.id.slice(start);
  const isSibling = change.id.startsWith(old.id.slice(0, start)) && !parent.isList;
  if (!isSibling || parent.slots.has(newName) || DESCRIPTION_KEYS.has(newName)) return false;
  for (const mark of ['', '@']) {
    const slot = parent.slots.get(mark + name);
    if (slot?.isRemoved) Object.assign(slot, { isRemoved: false, newName: mark + newName });
  }
  changeMessage(batch, change, old);
  return true;
}

function changeMessage(batch: Batch, change: Change, old: CatalogEntry): void {
  const { source, description } = change;
  const [parent, name] = placeOf(batch, old);
  const object = childOf(parent, name);
  if (source === null) {
    parent.slots.get(name)!.isRemoved = true;
    if (!object && childOf(parent, `@${name}`)) parent.slots.get(`@${name}`)!.isRemoved = true;
    return;
  }
  const isChanged = source !== old.source || old.isAlias || !source;
  if (object) {
    object.isOpaque = true;
    const key = messageKeyOf(old.id, liveNames(object), batch.file.options) ?? 'string';
    if (isChanged) put(object, key, source);
    if (description !== undefined) put(object, DESCRIPTION_KEYS.get(key)!, description);
  } else if (description === undefined || batch.manner.hasMetadata) {
    if (isChanged) put(parent, name, source);
    if (description !== undefined) putMetadata(parent, name, description);
  } else putObject(batch, parent, name, change);
}

function addMessage(batch: Batch, change: Change): void {
  const { source, description } = change;
  if (source === null) return;
  const { hasMetadata, messageKey } = batch.manner;
  const [parent, name] = placeFor(batch, change);
  if (hasMetadata ? parent.isList && description : messageKey || description) {
    return putObject(batch, parent, name, change);
  }
  put(parent, name, source);
  if (description) putMetadata(parent, name, description);
}

function putObject(
  { manner }: Batch,
  parent: Draft,
  name: string,
  { source, description }: Change,
): void {
  const key = manner.messageKey ?? 'message';
  const object = putDraft(parent, name);
  object.isOpaque = true;
  put(object, key, source);
  // Without its comment, a Transifex object could be taken for a group.
  if (description || key === 'string') put(object, DESCRIPTION_KEYS.get(key)!, description ?? '');
}

function putMetadata(parent: Draft, name: string, description: string): void {
  const metadata = childOf(parent, `@${name}`) ?? putDraft(parent, `@${name}`, false, name);
  put(Object.assign(metadata, { isOpaque: true }), 'description', description);
}

/** The group and the key for a new message: as deep as the groups go, or the file's manner nests. */
function placeFor(batch: Batch, { id, like }: Change): [Draft, string] {
  const { file, top } = batch;
  const refuse = (why: string) =>
    fileError('bad-catalog-file', file.file, `The id ${showValue(id)} cannot be added: ${why}`, {
      id,
    });
  if (top.id && !id.startsWith(`${top.id}.`)) throw refuse(`the ids here start with "${top.id}."`);
  const whole = top.id ? id.slice(top.id.length + 1) : id;
  let [parent, rest] = [top, whole];
  for (let step; (step = enter(batch, parent, rest) ?? nest(batch, parent, rest, like?.path));) {
    // A key with dots may have been chosen to keep the message out of a group.
    if (rest === like?.path.at(-1) && isFree(parent, rest)) break;
    [parent, rest] = step;
  }
  if (isFree(parent, rest)) return [parent, rest];
  if (isFree(top, whole)) return [top, whole];
  throw refuse('the file uses that key for something else');
}

/** Steps into the group or list that an id starts with. */
function enter({ ids }: Batch, parent: Draft, rest: string): [Draft, string] | undefined {
  for (let dot = rest.indexOf('.'); dot >= 0; dot = rest.indexOf('.', dot + 1)) {
    const child = childOf(parent, rest.slice(0, dot));
    if (child && !child.isOpaque && !ids.has(child.id)) return [child, rest.slice(dot + 1)];
  }
  return undefined;
}

/** Makes the next group or list for an id, if the file nests its messages. */
function nest(
  { ids, manner }: Batch,
  parent: Draft,
  rest: string,
  likePath: CatalogEntry['path'] | undefined,
): [Draft, string] | undefined {
  if (manner.nesting === 'flat' && !parent.isList) return undefined;
  const isName = manner.nesting === 'nested' && /^[^\s.]+(\.[^\s.]+){1,20}$/.test(rest);
  const path = (likePath && endOfPath(likePath, rest)) ?? (isName ? rest.split('.') : []);
  const name = `${path[0]}`;
  if (path.length < 2 || !isFree(parent, name)) return undefined;
  if (ids.has(parent.id ? `${parent.id}.${name}` : name)) return undefined;
  return [putDraft(parent, name, typeof path[1] === 'number'), rest.slice(name.length + 1)];
}

/** The last keys of a path that spell the rest of an id. */
function endOfPath(path: CatalogEntry['path'], rest: string): CatalogEntry['path'] | undefined {
  const start = path.findIndex((_, at) => path.slice(at).join('.') === rest);
  return start < 0 ? undefined : path.slice(start);
}

function isFree(parent: Draft, name: string): boolean {
  if (
    parent.isList &&
    !(/^(0|[1-9]\d*)$/.test(name) && +name <= parent.slots.size + MAX_LIST_GAP)
  ) {
    return false;
  }
  const slot = parent.slots.get(name);
  if (!slot || slot.isRemoved || slot.value === null) return true;
  const child = childOf(parent, name);
  if (child) return [...child.slots.keys()].every((each) => isFree(child, each));
  return slot.value === undefined && slot.place!.node.kind === 'other' && !!slot.place!.node.isNull;
}

/** Removes the groups that lost all their members, and keeps the others from changing meaning. */
function settle(batch: Batch, draft: Draft): void {
  // The loop adds slots, which need no settling.
  for (const name of Array.from(draft.slots.keys())) {
    const slot = draft.slots.get(name)!;
    const { value: child } = slot;
    if (slot.isRemoved || !isDraft(child) || child.isOpaque || batch.ids.has(child.id)) continue;
    settle(batch, child);
    if (!child.isList) keepAsGroup(batch, draft, name, child);
    if (!liveNames(child).length && (child.slots.size || !child.node)) slot.isRemoved = true;
  }
  if (!draft.isList) return;
  // An item that is removed from the middle becomes null, so that the later ones keep their ids.
  let isLast = true;
  for (const [name, slot] of Array.from(draft.slots).reverse()) {
    isLast &&= !!slot.isRemoved;
    if (slot.isRemoved && !isLast) put(draft, name, null);
  }
}

/** `{ message }` would be read as one message, so that key moves out of the group as "group.message". */
function keepAsGroup(batch: Batch, parent: Draft, name: string, group: Draft): void {
  for (let key; (key = messageKeyOf(group.id, liveNames(group), batch.file.options));) {
    const slot = group.slots.get(key)!;
    const node = slot.place?.node;
    const text = slot.value === undefined && node?.kind === 'text' ? node.text : slot.value;
    if (typeof text !== 'string') return;
    slot.isRemoved = true;
    const { top } = batch;
    if (!parent.isList) put(parent, `${name}.${key}`, text, name);
    else put(top, `${group.id.slice(top.id ? top.id.length + 1 : 0)}.${key}`, text);
  }
}
