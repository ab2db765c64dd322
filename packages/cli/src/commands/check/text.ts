import { formatDiagnostics, type Diagnostic } from '@mf2kit/check';
import { listed, type ProjectReport } from '@mf2kit/check/internal';
import { printable } from '@mf2kit/model/internal';
import { counted } from '../../counted.js';
import { hasColor, type Io, type Output } from '../../io.js';
import type { CheckFlags } from '../check.js';
import { fitExcerpts } from './fit.js';
import { batchesOf } from './json.js';
import { groupRepeats, type Repeats } from './repeats.js';
import { ruleCountsOf, summaryOf } from './summary.js';

/** Up to this many warnings are all shown. */
const FEW_WARNINGS = 20;

/** Of more, this many are shown for each rule. */
const SAMPLES_PER_RULE = 3;

/** In a PO file, an id is a whole message. */
const MAX_ID = 100;

const columnsOf = ({ isTTY, columns = 0 }: Output & { columns?: number }): number =>
  isTTY ? columns : 0;

/** Prints the warnings, the errors, the counts, and how to see what was left out. */
export function printTextReport(io: Io, report: ProjectReport, flags: CheckFlags): void {
  const { diagnostics } = report;
  const [warnings, errors] = (['warning', 'error'] as const).map((wanted) => {
    const own = diagnostics.filter(({ severity }) => severity === wanted);
    return flags.all ? own.map((each): Repeats => [each]) : groupRepeats(own);
  }) as [Repeats[], Repeats[]];
  const shown = [...warningsToShow(warnings, flags), ...errors];

  const files = new Map(report.files.map((each) => [each.file, each]));
  const color = hasColor(io, io.stderr);
  const columns = columnsOf(io.stderr);
  function describe([first, ...others]: Repeats): string {
    const file = files.get(first.file!);
    const text = formatDiagnostics([first], file ? [file] : [], { color });
    const fitted = columns ? fitExcerpts(text, columns) : text;
    return fitted + notesOf(first, others, fitted);
  }
  for (const batch of batchesOf(shown)) io.stderr.write(batch.map(describe).join(''));

  // One diagnostic needs no table.
  if (diagnostics.length > 1) io.stderr.write(`\n${ruleCountsOf(diagnostics)}\n`);
  io.stdout.write(summaryOf(report, columnsOf(io.stdout)));
  const hidden = diagnostics.length - shown.reduce((sum, { length }) => sum + length, 0);
  if (hidden > 0 && !flags.quiet) {
    const locale = flags.locale ? '' : ', --locale L for one locale';
    io.stderr.write(
      `\n${counted(hidden, 'warning')} not shown. Add --all for all${locale}, or --quiet for errors only.\n`,
    );
  }
}

function warningsToShow(warnings: Repeats[], { all, quiet, locale }: CheckFlags): Repeats[] {
  if (quiet) return [];
  if (all || warnings.length <= FEW_WARNINGS) return warnings;
  const byRule = new Map<string, Repeats[]>();
  for (const group of warnings) {
    const [{ rule }] = group;
    if (!byRule.has(rule)) byRule.set(rule, []);
    byRule.get(rule)!.push(group);
  }
  return [...byRule].flatMap(([rule, groups]) => {
    // The coverage table counts these for each locale.
    if (rule === 'missing-message') return groups.length > SAMPLES_PER_RULE ? [] : groups;
    if (locale) return groups;
    return groups.toSorted((a, b) => b.length - a.length).slice(0, SAMPLES_PER_RULE);
  });
}

/** Names the message if the excerpt does not, and the other locales that have the same problem. */
function notesOf(first: Diagnostic, others: Diagnostic[], shown: string): string {
  const { id, severity, rule } = first;
  const notes: string[] = [];
  if (id !== undefined && !shown.includes(printable(id))) {
    notes.push(`in ${JSON.stringify(id.length > MAX_ID ? `${id.slice(0, MAX_ID)}…` : id)}`);
  }
  if (others.length > 0) {
    const locales = others.map(({ locale }) => locale!);
    const places = others.map(({ file, line, column }) => `${file}:${line}:${column}`);
    // Every error is named. A missing message has no place of its own.
    const all = rule === 'missing-message' ? locales : places;
    notes.push(`also in ${severity === 'error' ? all.join(', ') : listed(locales)}`);
  }
  return notes.length > 0 ? `  ${printable(notes.join('; '))}\n` : '';
}
