import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freshEnv, root, run, shell, writeFiles } from '../../../test/packaging/workspace.js';

// React 18 has no server components, so lazy-elements.test.tsx is not among them.
const FILES = ['bindings', 'context', 'packed-context', 'server'];

test('the tests of both bindings pass on React 18', () => {
  const project = mkdtempSync(join(tmpdir(), 'mf2kit-react-18-'));
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  writeFiles(project, {
    'package.json': { private: true, type: 'module' },
    'vitest.config.js': `
      import base from ${JSON.stringify(join(root, 'vitest.config.ts'))};
      const react = { find: /^react(-dom)?(\\/|$)/, replacement: ${JSON.stringify(`${project}/node_modules/$&`)} };
      export default { ...base, resolve: { alias: [react, ...base.resolve.alias] } };`,
  });
  shell(project, 'npm', 'install', 'react@18', 'react-dom@18');

  const files = FILES.map((name) => `packages/react/src/${name}.test.tsx`);
  const config = ['--root', root, '--config', join(project, 'vitest.config.js')];
  const { stdout } = run(
    'node_modules/.bin/vitest',
    ['run', ...config, '--maxWorkers=1', ...files],
    {
      cwd: root,
      env: { ...freshEnv(), REACT_MAJOR: '18', NO_COLOR: '1' },
    },
  );
  expect(stdout).toMatch(/Test Files +4 passed/);
});
