import { show } from '@mf2kit/runtime/internal';
import { messageKey } from '@mf2kit/runtime/internal';
import { MAX_GROUP_ID } from './limits.js';
import type { CatalogEntry, CatalogFile, GroupNode, Member, Node, Range, Report } from './types.js';

const memberOf = (group: GroupNode, name: string | undefined): Member | undefined =>
  group.members.find((member) => member.name === name);

function messageOf(group: GroupNode): Member | undefined {
  const found = memberOf(group, messageKey(group.members.map(({ name }) => name)));
  return found?.value.kind === 'group' ? undefined : found;
}

/** Files in the style of Rails hold everything under one key, which is their locale. */
function localeWrapper({ members }: GroupNode, locale: string | undefined): Member | undefined {
  const [only] = members;
  const isWrapper =
    members.length === 1 &&
    only!.name.replaceAll('_', '-').toLowerCase() === locale?.toLowerCase() &&
    only!.value.kind === 'group';
  return isWrapper ? only : undefined;
}

const joinId = (prefix: string, name: string): string => (prefix ? `${prefix}.${name}` : name);

/** Finds the messages in a file's tree. It recurses only as deep as the readers allow. */
export function collectEntries(
  root: Node,
  { prefix = '', locale }: { prefix?: string; locale?: string },
  locate: CatalogFile['locate'],
  report: Report,
): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  const messageKeys = new Map<string, Range>();

  function isFirst(seen: Map<string, Range>, id: string, key: Range): boolean {
    const first = seen.get(id);
    if (!first) seen.set(id, key);
    else {
      const { line } = locate(first.start, first.end);
      report(key, `The key ${show(id)} is already used on line ${line}`, {
        id,
        suggestion: 'remove or rename one of them',
      });
    }
    return !first;
  }

  function addMessage(id: string, path: string[], key: Range, node: Node, note?: Node): void {
    if (node.kind === 'other' && node.what) {
      const { what, suggestion } = node;
      report(node, `The value of ${show(id)} is ${what}, not a message`, { id, suggestion });
    } else if (node.kind === 'text' && isFirst(messageKeys, id, key)) {
      entries.push({
        id,
        path,
        source: node.text,
        description: note?.kind === 'text' ? note.text : undefined,
        key,
        value: { start: node.start, end: node.end },
        style: node.style,
        isAlias: !!node.isAlias,
      });
    }
  }

  function addGroup(group: GroupNode, groupId: string, groupPath: string[]): void {
    const keys = new Map<string, Range>();
    // Where there are only messages, the check of ids finds the repeated keys too.
    const isMixed = group.members.some(({ value }) => value.kind === 'group');
    for (const { name, key, value } of group.members) {
      if (name === '$schema' && group === root) continue;
      const id = joinId(groupId, name);
      const path = groupPath.concat(name);
      if (isMixed && !isFirst(keys, id, key)) continue;
      if (name === '<<' && value.kind !== 'text') {
        report(key, 'A catalogue cannot use the YAML merge key <<', {
          suggestion: 'write the messages out, or leave them to the fallback locale',
        });
      } else if (value.kind !== 'group') addMessage(id, path, key, value);
      else addObject(id, path, key, value);
    }
  }

  function addObject(id: string, path: string[], key: Range, group: GroupNode): void {
    const message = messageOf(group);
    if (message) {
      const keys = new Map<string, Range>();
      for (const member of group.members) isFirst(keys, member.name, member.key);
      addMessage(id, path, key, message.value, memberOf(group, 'description')?.value);
    } else if (id.length > MAX_GROUP_ID) {
      report(key, `The id of this group is longer than ${MAX_GROUP_ID} characters`, {
        tag: 'limit',
      });
    } else addGroup(group, id, path);
  }

  if (root.kind === 'group') {
    const wrapper = localeWrapper(root, locale);
    if (wrapper) addGroup(wrapper.value as GroupNode, prefix, [wrapper.name]);
    else addGroup(root, prefix, []);
  } else if (root.kind === 'text' || root.what) {
    const what = root.kind === 'text' ? 'one text' : root.what;
    report(root, `The file holds ${what}, not messages by id`);
  }
  return entries;
}
