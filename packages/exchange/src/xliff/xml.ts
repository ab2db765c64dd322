// XML by local names, as a stream. The parser reads no DTD, so it never expands or fetches an entity.
import { SaxesParser } from 'saxes';
import type { ReadContext } from '../format.js';
import type { Place } from '../message/incoming.js';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: (string | XmlElement)[];
  /** `xml:space="preserve"` holds for it. */
  keepsSpace: boolean;
  /** Where its start tag ends. */
  tagEnd: number;
  end: number;
}

/** An attribute cannot hold a `<`, so the last one starts the tag. */
export const placeOf = (text: string, { tagEnd, end }: XmlElement): Place => ({
  start: text.lastIndexOf('<', tagEnd - 1),
  end,
});

/** As for catalogues. It bounds the recursion of everything that walks an element. */
const MAX_DEPTH = 100;

export const childNamed = ({ children }: XmlElement, name: string): XmlElement | undefined =>
  children.find((node): node is XmlElement => typeof node !== 'string' && node.name === name);

export const childrenNamed = (
  { children }: XmlElement,
  name: string,
  otherName = name,
): XmlElement[] =>
  children.filter(
    (node): node is XmlElement =>
      typeof node !== 'string' && (node.name === name || node.name === otherName),
  );

export function textOf({ children }: XmlElement): string {
  let text = '';
  for (const node of children) text += typeof node === 'string' ? node : textOf(node);
  return text;
}

export interface XmlVisitor {
  /** Says whether an element is wanted whole. It is not asked about what a wanted one contains. */
  wants(element: XmlElement, depth: number): boolean;
  take(element: XmlElement): void;
}

/** Keeps one wanted element at a time, so that a large file needs little memory. */
export function readXml(text: string, { fail }: ReadContext, visitor: XmlVisitor): void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: XmlElement[] = [];
  let wanted: XmlElement | undefined;
  const addText = (found: string): unknown => wanted && open.at(-1)!.children.push(found);

  parser.on('error', ({ message }) => {
    const isEntity = /entity/.test(message);
    const end = Math.min(parser.position, text.length);
    const start = Math.max(isEntity ? text.lastIndexOf('&', end - 1) : end - 1, 0);
    const suggestion = isEntity ? 'write the character itself, and & as &amp;' : undefined;
    fail(
      `The file is not well-formed XML: ${message.replace(/\.$/, '')}`,
      { start, end },
      suggestion,
    );
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const parent = open.at(-1);
    const space = attributes['xml:space'];
    const element: XmlElement = {
      name: name.includes(':') ? name.slice(name.indexOf(':') + 1) : name,
      attributes,
      children: [],
      keepsSpace: space ? space === 'preserve' : !!parent?.keepsSpace,
      tagEnd: parser.position,
      end: parser.position,
    };
    if (open.length === MAX_DEPTH)
      fail(`The file is nested more than ${MAX_DEPTH} deep`, placeOf(text, element));
    if (wanted) parent!.children.push(element);
    else if (visitor.wants(element, open.length)) wanted = element;
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop()!;
    element.end = parser.position;
    if (element !== wanted) return;
    wanted = undefined;
    visitor.take(element);
  });
  parser.write(text).close();
}
