export {
  isVoidElement,
  partsToTree,
  type MarkupNode,
  type TreeNode,
  type TreeOptions,
  type ValueNode,
} from '@mf2kit/runtime/internal';
