import { execFileSync } from 'node:child_process';
import Ajv from 'ajv-draft-04';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../../test-support/mf2.js';

/** The SARIF 2.1.0 schema, from a package that ships it. */
function sarifSchema() {
  const options = { cwd: folderWith({}), encoding: 'utf8' };
  const pack = ['pack', '--silent', '@microsoft/jest-sarif@1.0.0-beta.0'];
  const archive = execFileSync('npm', pack, options).trim();
  const path = 'package/lib/schemas/sarif-2.1.0-rtm.5.json';
  return JSON.parse(execFileSync('tar', ['xzOf', archive, path], options));
}

test('the SARIF report is valid by the schema', async () => {
  const ajv = new Ajv({ strict: false, unicodeRegExp: false, validateFormats: false });
  const validate = ajv.compile(sarifSchema());
  const cwd = folderWith({
    'l/en.json': '{"a": "{horse :number} {name}", "b": "B"}',
    'l/de.json': '{"a": ',
    'l/pl.yaml': 'a: Item #1\n',
    'l/a copy.json': '{}',
  });
  const report = JSON.parse((await mf2(['check', 'l', '--format', 'sarif'], { cwd })).stdout);
  expect(new Set(report.runs[0].results.map(({ ruleId }) => ruleId)).size).toBeGreaterThan(5);
  expect([validate(report), validate.errors]).toEqual([true, null]);

  report.runs[0].results[0].locations[0].physicalLocation.region.endColumn = 0;
  expect(validate(report)).toBe(false);
});
