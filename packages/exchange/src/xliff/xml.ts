// XML by local names. The parser knows no DTD, so it never expands or fetches an entity.
import { parseXml, type XmlElement, type XmlError, type XmlNode } from '@rgrove/parse-xml';
import type { ReadContext } from '../format.js';

export type { XmlElement, XmlNode };

/** As for catalogues. It bounds the recursion of everything that walks the tree. */
const MAX_DEPTH = 100;
const TOO_DEEP = `The file is nested more than ${MAX_DEPTH} deep`;

export const isElement = (node: XmlNode): node is XmlElement => node.type === 'element';

export const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const childNamed = (parent: XmlElement, name: string): XmlElement | undefined =>
  parent.children.find((node): node is XmlElement => isElement(node) && localName(node) === name);

export const childrenNamed = (parent: XmlElement, ...names: string[]): XmlElement[] =>
  parent.children.filter(
    (node): node is XmlElement => isElement(node) && names.includes(localName(node)),
  );

/** The parser counts characters where offsets count UTF-16 code units. */
function offsetOf(text: string, characters: number): number {
  let offset = 0;
  for (let count = 0; count < characters && offset < text.length; count++)
    offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset;
}

export function parseDocument(text: string, { fail }: ReadContext): XmlElement {
  let root: XmlElement;
  try {
    root = parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    if (error instanceof RangeError) return fail(TOO_DEEP, { start: 0, end: 0 });
    const { message, pos } = error as XmlError;
    if (pos === undefined) throw error;
    const reason = message.replace(/ \(line \d+, column \d+\)[^]*/, '');
    const start = offsetOf(text, pos);
    const suggestion = /entity/i.test(reason)
      ? 'write the character itself, and & as &amp;'
      : undefined;
    return fail(
      `The file is not well-formed XML: ${reason}`,
      { start, end: start + 1 },
      suggestion,
    );
  }
  const checkDepth = (element: XmlElement, depth: number): void => {
    if (depth > MAX_DEPTH) fail(TOO_DEEP, element);
    for (const child of element.children) if (isElement(child)) checkDepth(child, depth + 1);
  };
  checkDepth(root, 1);
  return root;
}
