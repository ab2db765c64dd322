export type { Coverage } from './catalog/catalog-checker.js';
export { checkCatalog, type CatalogCheckOptions, type CatalogReport } from './check-catalog.js';
export type { CatalogText } from './catalog/read-texts.js';
export { checkMessage } from './check-message.js';
export type { Diagnostic, MessageCheckOptions, Severity } from './diagnostic.js';
export { formatDiagnostics } from './format-diagnostics.js';
export { inputsOf, type InputMarkup, type InputVariable, type MessageInputs } from './inputs.js';
export { listRules, type RuleDescription } from './list-rules.js';
