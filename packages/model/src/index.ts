export {
  isMessageError,
  MessageDataModelError,
  MessageError,
  MessageFunctionError,
  MessageResolutionError,
  MessageSyntaxError,
  type ErrorDetails,
  type ErrorTag,
  type Position,
} from './errors.js';
export {
  isCatchallKey,
  isExpression,
  isFunctionRef,
  isLiteral,
  isMarkup,
  isMessage,
  isPatternMessage,
  isSelectMessage,
  isVariableRef,
} from './guards.js';
export { defineErrorTag, errorTags, type BuiltInTagName } from './tags.js';
export type * from './types.js';
export { validate } from './validate.js';
export { visit, type Visitors } from './visit.js';
