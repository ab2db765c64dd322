import type { ErrorHandler, MessagePart } from '@mf2kit/runtime';
import { isVoidElement, partsToTree, type MarkupNode, type TreeNode } from './tree.js';

/** An element's name, alone or with attributes. An attribute that is `false` or nullish is left out. */
export type HtmlElement =
  | string
  | {
      tag: string;
      attributes?: Readonly<Record<string, string | number | boolean | null | undefined>>;
    };

/** The element for each markup name. Only a function gets to see the options of the translation. */
export type HtmlMarkup = Readonly<
  Record<string, HtmlElement | ((options: Record<string, unknown>) => HtmlElement)>
>;

export interface HtmlOptions {
  markup?: HtmlMarkup;
  /** Without it, errors are warned. */
  onError?: ErrorHandler;
}

const ENTITIES: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": '#39',
};
const escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&${ENTITIES[char]};`);

/** HTML in which all text is escaped, and every element and attribute comes from `markup`. */
export function partsToHtml(
  parts: readonly MessagePart[],
  { markup = {}, onError }: HtmlOptions = {},
): string {
  const print = (nodes: TreeNode[] = []): string =>
    nodes
      .map((node) => (typeof node === 'string' ? escape(node) : printMarkup(node as MarkupNode)))
      .join('');

  function printMarkup({ name, options, children }: MarkupNode): string {
    const supplied = markup[name]!;
    const element = typeof supplied === 'function' ? supplied(options) : supplied;
    // A function that looks an option up gives nothing for one that it does not know.
    if (!element) return print(children);
    const { tag, attributes = {} } = typeof element === 'string' ? { tag: element } : element;
    const written = Object.entries(attributes).map(([key, value]) =>
      value === true
        ? ` ${key}`
        : (value ?? false) === false
          ? ''
          : ` ${key}="${escape(String(value))}"`,
    );
    return `<${tag}${written.join('')}>${print(children)}${isVoidElement(tag) ? '' : `</${tag}>`}`;
  }

  const tags = Object.entries(markup).map(([name, each]) => [
    name,
    (each as { tag?: string })?.tag ?? each,
  ]);
  return print(
    partsToTree(parts, { markup: Object.fromEntries(tags), keepsValue: () => false, onError }),
  );
}
