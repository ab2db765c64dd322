import { showValue } from '@mf2kit/runtime';
import { MAX_GROUP_ID } from '../limits.js';
import { joinId } from '../text.js';
import type {
  CatalogEntry,
  Contents,
  Gap,
  GroupNode,
  Member,
  Node,
  Range,
  ReadContext,
} from '../types.js';
import {
  DESCRIPTION_KEYS,
  doubtfulMembers,
  isContainer,
  isDataModel,
  isHeader,
  isLoneString,
  itemsOf,
  localeWrapper,
  memberOf,
  messageOf,
  shapeInSource,
} from './shape.js';
import type { Syntax } from './syntax.js';

type Path = CatalogEntry['path'];

/** Most paths are short, and a literal is much faster than `concat`. */
const extended = (path: Path, last: Path[number]): Path =>
  path.length === 0 ? [last] : path.length === 1 ? [path[0]!, last] : path.concat(last);

/** Finds the messages in a file's tree. It recurses only as deep as the readers allow. */
export function collectEntries(
  root: Node,
  context: ReadContext,
  { isArb, hasMergeKey }: Syntax,
): Partial<Contents> {
  const { prefix = '', report, warn } = context;
  const entries: CatalogEntry[] = [];
  const gaps: Gap[] = [];
  const messageKeys = new Map<string, Range>();

  function isFirst(seen: Map<string, Range>, id: string, key: Range): boolean {
    const first = seen.get(id);
    if (!first) seen.set(id, key);
    else {
      const { line } = context.locate(first.start, first.end);
      report(key, `The key ${showValue(id)} is already used on line ${line}`, {
        id,
        suggestion: 'remove or rename one of them',
      });
    }
    return !first;
  }

  function addMessage(id: string, path: Path, key: Range, node: Node, note?: Node): void {
    const description = note?.kind === 'text' ? note.text : undefined;
    const value = { start: node.start, end: node.end };
    if (node.kind === 'text') {
      if (!isFirst(messageKeys, id, key)) return;
      const { text: source, style } = node;
      entries.push({ id, path, source, description, key, value, style, isAlias: !!node.isAlias });
    } else if (node.kind === 'other' && node.what) {
      const { what, suggestion, isNull } = node;
      if (isNull) {
        gaps.push({
          kind: 'null',
          id,
          path,
          source: '',
          description,
          key,
          value,
          style: 'plain',
          isAlias: false,
        });
      }
      // In a list, null keeps the later items at their indices.
      if (isNull && (context.allowNull || typeof path.at(-1) === 'number')) return;
      report(node, `The value of ${showValue(id)} is ${what}, not a message`, { id, suggestion });
    }
  }

  function addValue(id: string, path: Path, key: Range, node: Node, note?: Node): void {
    if (!isContainer(node)) return addMessage(id, path, key, node, note);
    const message = node.kind === 'group' && messageOf(id, node, context);
    if (message) addObject(id, path, key, node, message);
    else if (id.length > MAX_GROUP_ID) {
      report(key, `The id of this group is longer than ${MAX_GROUP_ID} characters`, {
        tag: 'limit',
      });
    } else if (node.kind !== 'group') {
      itemsOf(node)!.forEach((item, index) => {
        addValue(
          joinId(id, index),
          extended(path, index),
          { start: item.start, end: item.start },
          item,
        );
      });
    } else if (isDataModel(node)) {
      report(key, `The value of ${showValue(id)} is a data model, not the source of a message`, {
        id,
        suggestion: 'print it with stringifyMessage, or give it straight to createCatalog',
      });
    } else addGroup(node, id, path);
  }

  function addObject(id: string, path: Path, key: Range, group: GroupNode, message: Member): void {
    const note = memberOf(group, DESCRIPTION_KEYS.get(message.name));
    addMessage(id, path, key, message.value, note?.value);
    if (group.members.length === (note ? 2 : 1)) return;
    const keys = new Map<string, Range>();
    for (const member of group.members) isFirst(keys, member.name, member.key);
    const names = doubtfulMembers(id, group, message).map(({ name }) => name);
    if (!names.length || shapeInSource(id, names, context)) return;
    const flatKey = showValue(`${path.at(-1)}.${message.name}`);
    warn(key, {
      rule: 'ambiguous-object',
      id,
      reason: `${showValue(id)} is read as one message, so ${names
        .slice(0, 5)
        .map((name) => showValue(name))
        .join(', ')} in it ${names.length > 1 ? 'are' : 'is'} ignored`,
      suggestion: `for a group, move ${showValue(message.name)} out of it as ${flatKey}; for one message, start the other keys with _`,
    });
  }

  /** ARB describes "id" in "@id". Outside a .arb file, that key may also be a group of its own. */
  function metadataIn({ members }: GroupNode, groupId: string): Map<string, Node> | undefined {
    const marked = members.filter(({ name }) => name[0] === '@');
    if (!marked.length) return undefined;
    const names = new Set(
      members.filter(({ value }) => !isContainer(value)).map(({ name }) => name),
    );
    const describes = (name: string) =>
      names.has(name) || context.sourceHas?.(joinId(groupId, name));
    const isMetadata = ({ name, value }: Member) =>
      isArb || (value.kind === 'group' && describes(name.slice(1)));
    return new Map(marked.filter(isMetadata).map(({ name, value }) => [name, value]));
  }

  function addGroup(group: GroupNode, groupId: string, groupPath: Path): void {
    const keys = new Map<string, Range>();
    // Where there are only messages, the check of ids finds the repeated keys too.
    const isMixed = group.members.some(({ value }) => isContainer(value));
    const metadata = metadataIn(group, groupId);
    const isTransifex = isMixed && holdsTransifex(group, groupId);
    for (const member of group.members) {
      const { name, key, value } = member;
      if (metadata?.has(name) || (group === root && isHeader(member))) continue;
      const id = joinId(groupId, name);
      const path = extended(groupPath, name);
      if (isMixed && !isFirst(keys, id, key)) continue;
      if (hasMergeKey && name === '<<' && key.end - key.start === 2 && value.kind !== 'text') {
        report(key, 'A catalogue cannot use the YAML merge key <<', {
          suggestion: 'write the messages out, or leave them to the fallback locale',
        });
      } else if (isTransifex && isLoneString(value) && !shapeInSource(id, ['string'], context)) {
        addObject(id, path, key, value as GroupNode, memberOf(value as GroupNode, 'string')!);
      } else {
        const about = metadata?.get(`@${name}`);
        const note = about?.kind === 'group' ? memberOf(about, 'description') : undefined;
        addValue(id, path, key, value, note?.value);
        const entry = about && entries.at(-1);
        if (entry?.key === key) entry.metadata = { start: about!.start, end: about!.end };
      }
    }
  }

  /** One object that is clearly Transifex's shows what the others with only "string" are. */
  function holdsTransifex({ members }: GroupNode, groupId: string): boolean {
    const lone = members.filter(({ value }) => isLoneString(value));
    if (!lone.length) return false;
    const isClear = ({ value }: Member) =>
      value.kind === 'group' && messageOf('', value, { file: '' })?.name === 'string';
    if (members.some(isClear)) return true;
    const id = joinId(groupId, lone[0]!.name);
    if (
      lone.length > 1 &&
      lone.length === members.length &&
      !shapeInSource(id, ['string'], context)
    ) {
      warn(lone[0]!.key, {
        rule: 'ambiguous-object',
        id: `${id}.string`,
        reason: `${showValue(id)} and the objects beside it are read as groups, so their ids end in ".string"`,
        suggestion: `for Transifex's messages, give one of them a "developer_comment"; for groups, write the key as ${showValue(`${lone[0]!.name}.string`)}`,
      });
    }
    return false;
  }

  if (root.kind === 'group') {
    const wrapper = isArb ? undefined : localeWrapper(root, context.locale);
    if (!wrapper) addGroup(root, prefix, []);
    else if (wrapper.value.kind === 'group') addGroup(wrapper.value, prefix, [wrapper.name]);
  } else if (root.kind === 'text' || root.what) {
    const what = root.kind === 'text' ? 'one text' : root.what;
    report(root, `The file holds ${what}, not messages by id`);
  }
  return { entries, gaps };
}
