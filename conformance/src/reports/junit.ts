import { total, type CaseResult, type Counts, type Run } from '../run.js';
import { visible } from '../text.js';
import { detailsOf, sizeOf, titleOf } from './wording.js';

// `visible` also removes every character that XML cannot hold.
const escape = (text: string): string =>
  visible(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

// Jenkins' junit-10.xsd requires `errors` on a suite, and allows `skipped` only there.
const countsOf = (counts: Counts): string =>
  `tests="${sizeOf(counts)}" failures="${counts.failed}" errors="0"`;

function testCase(result: CaseResult, suite: string): string {
  const { status, reasons } = result;
  const open = `    <testcase classname="${suite}" name="${escape(titleOf(result.case))}"`;
  if (status === 'passed') return `${open}/>`;
  const message = escape(`${status === 'known' ? 'known failure: ' : ''}${reasons.join('; ')}`);
  const body =
    status === 'failed'
      ? `<failure message="${message}">${detailsOf(result).map(escape).join('\n')}</failure>`
      : `<skipped message="${message}"/>`;
  return `${open}>${body}</testcase>`;
}

export function junitReport(runs: readonly Run[]): string {
  const suites = runs.flatMap(({ adapter, suites }) =>
    suites.flatMap((suite) => {
      const name = escape(`${adapter}: ${suite.name}`);
      return [
        `  <testsuite name="${name}" file="${escape(suite.file)}" ${countsOf(suite)} skipped="${suite.skipped + suite.known}">`,
        ...suite.results.map((result) => testCase(result, name)),
        '  </testsuite>',
      ];
    }),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="mf2-conformance" ${countsOf(total(runs))}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}
