// For the other mf2kit packages only: not part of the public API.
export { createCachingChecker, PassCache, type CachingChecker } from './catalog/caching-checker.js';
export {
  checkProject,
  type CheckTarget,
  type ProjectCheck,
  type ProjectReport,
} from './check-project.js';
export { headlineOf } from './format-diagnostics.js';
export type { MessageChecker } from './message-checker.js';
export { ruleNames, rules, severitiesOf } from './rules/index.js';
export { listed } from './rules/rule.js';
export { foreignSyntaxOf, usesMf2Syntax } from './catalog/foreign-catalog.js';
export { createMessageChecker } from './with-converter.js';
