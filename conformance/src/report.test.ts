import { expect, test } from 'vitest';
import { formatReport, parseSuite, runSuites } from './index.js';
import { suiteOf } from './test-support/command.js';

const suite = parseSuite(
  suiteOf(
    { src: 'a', exp: 'a' },
    { description: '<b> & | \x1b[31m\ud800', src: 'b', exp: 'c' },
    { src: 'd' },
  ),
  'sample.json',
);
const runs = [
  await runSuites([suite], { name: 'echo', run: ({ src }) => ({ result: src, errors: [] }) }),
  await runSuites([suite], { name: 'x|y', run: () => ({ unsupported: 'not today' }) }),
];

test('text gives each failure, why cases were skipped, and the totals last', () => {
  expect(formatReport(runs.slice(0, 1)).split('\n')).toEqual([
    'FAIL [echo] sample.json tests[1] <b> & | \\u001b[31m\\ud800',
    '  "b" in en',
    '  text: expected "c", got "b"',
    '',
    'Skipped 1 [echo]: the case has no exp, expParts or expErrors',
    '1 passed, 1 failed, 1 skipped',
    '',
  ]);
});

test('several adapters give a matrix', () => {
  expect(formatReport(runs)).toMatch(
    /^Suite +echo +x\|y\nSample +1\/3 \(1 skipped\) +0\/3 \(3 skipped\)$/m,
  );
});

test('Markdown keeps names and descriptions as text', () => {
  const report = formatReport(runs, 'markdown');
  expect(report).toMatch(/^\| Suite +\| +echo \| +x\\\|y \|\n\| -+ \| -+: \| -+: \|\n/);
  expect(report).toContain('\\<b\\> \\& \\|');
});

test('JUnit counts cases, and holds only what XML allows', () => {
  const report = formatReport(runs, 'junit');
  expect(report).toContain('<testsuites name="mf2-conformance" tests="6" failures="1" errors="0">');
  expect(report).toContain(
    'name="tests[1] &#60;b&#62; &#38; | \\u001b[31m\\ud800"><failure message=',
  );
  expect(report.match(/<testcase /g)).toHaveLength(6);
});

test.for([
  ['testsuites', '', 'name time tests failures errors'],
  [
    'testsuite',
    'name tests failures errors',
    'group time skipped timestamp hostname id package file log url version',
  ],
  ['testcase', 'name', 'time classname group'],
  ['failure', '', 'type message'],
  ['skipped', '', 'type message'],
])(
  "JUnit's <%s> has the attributes that Jenkins' junit-10.xsd asks for, and no other",
  ([element, required, optional]) => {
    const tags = formatReport(runs, 'junit').match(new RegExp(`<${element} [^>]*>`, 'g'));
    expect(tags.length).toBeGreaterThan(0);
    for (const tag of tags) {
      const names = [...tag.matchAll(/ (\w+)="[^"]*"/g)].map(([, name]) => name);
      const notOptional = names.filter((name) => !optional.split(' ').includes(name));
      expect(notOptional.sort()).toEqual(required.split(' ').filter(Boolean).sort());
    }
  },
);

test('JSON holds the totals and each result', () => {
  const report = JSON.parse(formatReport(runs, 'json'));
  expect(report).toMatchObject({ passed: 1, failed: 1, skipped: 4, known: 0 });
  expect(report.runs[0].suites[0].results[1]).toMatchObject({
    status: 'failed',
    case: { src: 'b' },
  });
});
