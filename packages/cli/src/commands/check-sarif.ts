import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CatalogReport, Diagnostic } from '@mf2kit/check';
import { rules } from '@mf2kit/check/internal';
import { jsonItems, sentenceOf } from './check-report.js';

const uriOf = (file: string): string =>
  isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/');

function resultOf(diagnostic: Diagnostic): object {
  const { rule, severity, file, line, column, id, locale } = diagnostic;
  const physicalLocation = {
    artifactLocation: { uri: uriOf(file!) },
    region: { startLine: line, startColumn: column },
  };
  return {
    ruleId: rule,
    level: severity,
    // SARIF reads single braces as placeholders.
    message: { text: sentenceOf(diagnostic).replace(/[{}]/g, '$&$&') },
    locations: [{ physicalLocation }],
    properties: { id, locale },
  };
}

/** SARIF 2.1.0, which code scanning services read. */
export function* sarifReport({ diagnostics, coverage }: CatalogReport): Generator<string> {
  const driver = {
    name: 'mf2 check',
    rules: rules.map(({ name, description, severity }) => ({
      id: name,
      shortDescription: { text: description },
      defaultConfiguration: { level: severity },
    })),
  };
  yield `{"version":"2.1.0","runs":[{"tool":${JSON.stringify({ driver })},"columnKind":"utf16CodeUnits","results":[`;
  yield* jsonItems(diagnostics, resultOf);
  yield `\n],"properties":${JSON.stringify({ coverage })}}]}\n`;
}
