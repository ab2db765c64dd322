export { partsToHtml, type HtmlElement, type HtmlMarkup, type HtmlOptions } from './markup/html.js';
export {
  partsToTree,
  type MarkupNode,
  type TreeNode,
  type TreeOptions,
  type ValueNode,
} from './markup/tree.js';
