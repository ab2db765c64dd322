// Most catalogues are only objects and strings, with no comment and no error. They are read here.
import { MAX_DEPTH } from '../limits.js';
import type { GroupNode, Node } from '../types.js';

const [QUOTE, BACKSLASH, COLON, COMMA, OPEN, CLOSE] = [34, 92, 58, 44, 123, 125];

/** The tree that `readJson` gives, or nothing if the text is of any other kind. */
export function readPlainJson(text: string): Node | undefined {
  let at = 0;

  function skipSpace(): number {
    let code = text.charCodeAt(at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = text.charCodeAt(++at);
    return code;
  }

  function readString(): string | undefined {
    const start = at;
    let hasEscape = false;
    let end = start + 1;
    for (let code; (code = text.charCodeAt(end)) !== QUOTE; end++) {
      if (!(code >= 32)) return undefined;
      if (code !== BACKSLASH) continue;
      hasEscape = true;
      end++;
    }
    at = end + 1;
    if (!hasEscape) return text.slice(start + 1, end);
    try {
      return JSON.parse(text.slice(start, at)) as string;
    } catch {
      return undefined;
    }
  }

  function readValue(depth: number): Node | undefined {
    const code = skipSpace();
    const start = at;
    if (code === OPEN) return depth < MAX_DEPTH ? readGroup(depth + 1) : undefined;
    const value = code === QUOTE ? readString() : undefined;
    return value === undefined
      ? undefined
      : { kind: 'text', start, end: at, text: value, style: 'json' };
  }

  function readGroup(depth: number): GroupNode | undefined {
    const group: GroupNode = { kind: 'group', start: at++, end: 0, members: [] };
    while (skipSpace() === QUOTE) {
      const start = at;
      const name = readString();
      const key = { start, end: at };
      if (name === undefined || skipSpace() !== COLON) return undefined;
      at++;
      const value = readValue(depth);
      if (!value) return undefined;
      group.members.push({ name, key, value });
      if (skipSpace() !== COMMA) break;
      at++;
    }
    if (skipSpace() !== CLOSE) return undefined;
    group.end = ++at;
    return group;
  }

  const root = readValue(0);
  skipSpace();
  return at === text.length ? root : undefined;
}
