import { junitReport } from './reports/junit.js';
import { markdownReport } from './reports/markdown.js';
import { textReport } from './reports/text.js';
import { total, type Run } from './run.js';

export const reports = {
  text: textReport,
  json: (runs: readonly Run[]): string => `${JSON.stringify({ ...total(runs), runs }, null, 2)}\n`,
  junit: junitReport,
  markdown: markdownReport,
};

export type ReportFormat = keyof typeof reports;

/** With several runs, the text report holds a matrix of suites by adapters. Markdown always does. */
export const formatReport = (runs: readonly Run[], format: ReportFormat = 'text'): string =>
  reports[format](runs);
