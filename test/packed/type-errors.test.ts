import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../..');

test('tsc names the ids for a wrong one, and the values that a call leaves out', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'mf2-types-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const types = JSON.stringify(join(root, 'packages/packed/src/types.js'));
  writeFileSync(
    join(cwd, 'app.ts'),
    `import type { Translate } from ${types};
    declare const t: Translate<{ title: { name: string }; total: { count: number } }>;
    declare const plain: Translate<{ ok: {}; cancel: {} }>;
    declare const untyped: Translate;
    declare const either: 'ok' | 'cancel';
    t('titel');
    t('total');
    [plain('ok'), plain(either), untyped('any'), t('total', { count: 1 })];`,
  );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [tsc, '--strict', '--noEmit', 'app.ts'], {
    cwd,
    encoding: 'utf8',
  });
  expect(stdout.trim().split(/\r?\n/)).toEqual([
    expect.stringContaining(`'"title" | "total"'`),
    expect.stringContaining('NeedsValues<{ count: number; }>'),
  ]);
});
