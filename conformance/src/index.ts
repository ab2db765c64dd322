export type { Adapter, Answer, CustomAdapter, LibraryAdapter } from './adapter.js';
export { formatReport, type ReportFormat } from './report.js';
export {
  runSuites,
  type CaseResult,
  type KnownFailures,
  type Run,
  type RunOptions,
  type SuiteResult,
} from './run.js';
export { parseSuite, type Case, type Request, type Suite } from './suite.js';
