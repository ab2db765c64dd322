// Needs a package registry.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

test("the i18next catalogue of Medusa's dashboard converts, verifies, checks and compiles", async () => {
  const cwd = folderWith({});
  const tarball = execFileSync('npm', ['pack', '--silent', '@medusajs/dashboard@2.21.2'], {
    cwd,
    encoding: 'utf8',
  });
  const folder = 'package/src/i18n/translations';
  execFileSync('tar', ['xzf', tarball.trim(), folder], { cwd });
  const texts = () =>
    readdirSync(join(cwd, folder))
      .filter((name) => name.endsWith('.json'))
      .map((name) => readFileSync(join(cwd, folder, name), 'utf8'));
  const convert = (...flags) =>
    mf2(['convert', folder, '--from', 'i18next', '--in-place', ...flags], { cwd });

  const first = await convert('--verify');
  expect([first.code, first.stdout]).toEqual([
    0,
    expect.stringMatching(
      /in 35 files .* 0 carried over.\nVerified 8\d,\d+ messages .*: no difference/,
    ),
  ]);
  const once = texts();
  expect((await convert()).code).toBe(0);
  expect(texts().every((text, index) => text === once[index])).toBe(true);

  // What is left is wrong in the translations themselves.
  const checked = await mf2(['check', folder, '--format', 'json'], { cwd });
  const errors = JSON.parse(checked.stdout).diagnostics.filter(
    ({ severity }) => severity === 'error',
  );
  expect(errors.filter(({ rule, locale }) => rule !== 'extra-variable' || locale === 'en')).toEqual(
    [],
  );
  expect(checked.stdout).not.toContain('ambiguous-object');
  const compiled = await mf2(['compile', folder, '--out', 'out', '--skip-broken'], { cwd });
  expect(compiled.code).toBe(0);
}, 180_000);
