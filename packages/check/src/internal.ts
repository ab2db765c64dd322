// For the other mf2kit packages only: not part of the public API.
export type { Outline } from './analysis/outline.js';
export { suspectedSyntaxOf } from './catalog/foreign-catalog.js';
export {
  checkProject,
  type CheckTarget,
  type ProjectCheck,
  type ProjectReport,
} from './check-project.js';
export type { CheckOptions } from './diagnostic.js';
export { headlineOf } from './format-diagnostics.js';
export type { CheckedMessage, MessageChecker } from './message-checker.js';
export { listed } from './rules/rule.js';
export { createMessageChecker } from './with-converter.js';
