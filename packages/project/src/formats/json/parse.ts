import { showValue } from '@mf2kit/runtime';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH, TOO_DEEP } from '../limits.js';
import type { GroupNode, Member, Node, OtherNode, Range, Report } from '../types.js';

const QUOTE = 'write a quote inside a message as \\"';
const BACKSLASH = 'JSON needs each backslash of the message doubled, as in \\\\{';

const WORDING: Record<string, [reason: string, suggestion?: string]> = {
  PropertyNameExpected: ['Expected a key in double quotes'],
  ValueExpected: ['Expected a value'],
  ColonExpected: ['Expected a colon after the key'],
  CommaExpected: ['Expected a comma before this'],
  CloseBraceExpected: ['The file ends before a closing }'],
  CloseBracketExpected: ['The file ends before a closing ]'],
  EndOfFileExpected: ['Expected the end of the file', 'look for a } too many above'],
  UnexpectedEndOfComment: ['The comment is never closed'],
  UnexpectedEndOfString: ['The string is not closed on its line', 'write a line break as \\n'],
  InvalidUnicode: ['The string has a \\u without four hexadecimal digits', BACKSLASH],
  InvalidEscapeCharacter: ['The string has an escape that JSON does not know', BACKSLASH],
  InvalidCharacter: ['The string has a control character', 'write a tab as \\t'],
};

/** Reads JSON with comments and trailing commas, as far as it can. */
export function readJson(text: string, report: Report): Node | undefined {
  const root: OtherNode = { kind: 'other', start: 0, end: 0, items: [] };
  const open: (GroupNode | OtherNode)[] = [root];
  let member: Omit<Member, 'value'> | undefined;
  let last: Node | undefined;
  let errorStart = -1;
  let errorLine = -1;
  let isUnclosed = false;
  let tooDeep: Range | undefined;

  function add(value: Node): void {
    const parent = open.at(-1)!;
    if (parent.kind === 'other') parent.items!.push(value);
    else if (member) parent.members.push({ name: member.name, key: member.key, value });
    member = undefined;
    last = value;
  }
  function begin(node: GroupNode | OtherNode): void {
    // The library recurses, and only an exception stops it.
    if (open.length > MAX_DEPTH) throw (tooDeep = node);
    add(node);
    open.push(node);
  }
  const finish = (start: number, length: number) => void (open.pop()!.end = start + length);

  function onError(code: number, start: number, length: number, line: number): void {
    // A string that the fault touches was probably cut short by a stray quote.
    const cut = last?.kind === 'text' && /^ *$/.test(text.slice(last.end, start));
    if (cut) Object.assign(last!, { kind: 'other' });
    last = undefined;
    errorStart = start;
    const name = printParseErrorCode(code);
    // The others on a line follow from its first.
    if (line === errorLine) return;
    // A string that is left open swallows the comma after it.
    const isSequel = line === errorLine + 1 && isUnclosed && name === 'CommaExpected';
    errorLine = line;
    isUnclosed = name === 'UnexpectedEndOfString';
    if (isSequel) return;
    const token = text.slice(start, start + length);
    const [reason, suggestion] = WORDING[name] ?? [
      `JSON cannot have ${showValue(token)} here`,
      /^(<{7}|={7}|>{7})/.test(token)
        ? 'resolve the merge conflict'
        : 'keys and messages need straight double quotes',
    ];
    const isStray = cut && token && !token.startsWith('"');
    report({ start, end: start + length }, reason, { suggestion: isStray ? QUOTE : suggestion });
  }

  try {
    visit(
      text.replace(/^\ufeff/, ' '),
      {
        onObjectBegin: (start) => begin({ kind: 'group', start, end: start + 1, members: [] }),
        onArrayBegin: (start) =>
          begin({ kind: 'other', start, end: start + 1, what: 'a list', items: [] }),
        onObjectEnd: finish,
        onArrayEnd: finish,
        onObjectProperty(name, start, length) {
          member = { name, key: { start, end: start + length } };
        },
        onLiteralValue(value: unknown, start, length) {
          const end = start + length;
          if (start === errorStart) add({ kind: 'other', start, end });
          else if (typeof value === 'string')
            add({ kind: 'text', start, end, text: value, style: 'json' });
          else add({ kind: 'other', start, end, ...describeLiteral(value) });
        },
        onError,
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!tooDeep) throw error;
    report(tooDeep, TOO_DEEP, { tag: 'limit' });
  }
  return root.items![0];
}

const describeLiteral = (value: unknown): Pick<OtherNode, 'what' | 'suggestion' | 'isNull'> =>
  value === null
    ? {
        what: 'null',
        isNull: true,
        suggestion: 'remove it to fall back, or write "" for an empty message',
      }
    : { what: `a ${typeof value}`, suggestion: 'put it in quotes' };
