import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listRules, type Diagnostic } from '@mf2kit/check';
import type { ProjectReport } from '@mf2kit/check/internal';
import type { Io } from '../../io.js';
import { repositoryPaths, sentenceOf } from './annotations.js';
import { jsonItems } from './json.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

const uriOf = (path: string): string =>
  isAbsolute(path) ? pathToFileURL(path).href : path.split('/').map(encodeURIComponent).join('/');

/** SARIF reads single braces as placeholders. */
const messageOf = (text: string): { text: string } => ({ text: text.replace(/[{}]/g, '$&$&') });

/** `endColumn` is the column after the last character. */
function regionOf({ start, end, line, column }: Diagnostic, text = ''): object {
  const lines = text.slice(start, end).split(/\r\n?|\n/);
  const endColumn = (lines.length > 1 ? 1 : column) + lines.at(-1)!.length;
  return { startLine: line, startColumn: column, endLine: line + lines.length - 1, endColumn };
}

/**
 * Code scanning follows an alert from commit to commit by its fingerprint. This one holds no
 * position, so it stays the same when messages are added or moved.
 */
function createFingerprinter(): (diagnostic: Diagnostic, path: string) => string {
  const counts = new Map<string, number>();
  return ({ rule, locale, id, message }, path) => {
    const identity = JSON.stringify([rule, path, locale, id, message]);
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, 16);
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash}:${counts.get(hash)}`;
  };
}

/** SARIF 2.1.0, with the properties that GitHub's code scanning requires. */
export function* sarifReport(report: ProjectReport, io: Io): Generator<string> {
  const { diagnostics, coverage, files } = report;
  const texts = new Map(files.map(({ file, text }) => [file, text]));
  const pathOf = repositoryPaths(io);
  const fingerprintOf = createFingerprinter();
  const driver = {
    name: 'mf2 check',
    rules: listRules().map(({ name, description, help, severity }) => ({
      id: name,
      shortDescription: messageOf(description),
      fullDescription: messageOf(`${description}. ${help}`),
      help: messageOf(
        `${help} To change this rule's severity, set "${name}" under "rules" in mf2.config.json.`,
      ),
      defaultConfiguration: { level: severity },
    })),
  };

  function resultOf(diagnostic: Diagnostic): object {
    const { rule, severity, file, id, locale } = diagnostic;
    const path = pathOf(file!);
    const physicalLocation = {
      artifactLocation: { uri: uriOf(path) },
      region: regionOf(diagnostic, texts.get(file!)),
    };
    return {
      ruleId: rule,
      level: severity,
      message: messageOf(sentenceOf(diagnostic)),
      locations: [{ physicalLocation }],
      // It is the only fingerprint that GitHub reads.
      partialFingerprints: { primaryLocationLineHash: fingerprintOf(diagnostic, path) },
      properties: { id, locale },
    };
  }

  yield `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${JSON.stringify({ driver })},"columnKind":"utf16CodeUnits","results":[`;
  yield* jsonItems(diagnostics, resultOf);
  yield `\n],"properties":${JSON.stringify({ coverage })}}]}\n`;
}
