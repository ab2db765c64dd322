import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

/** The changesets that wait for the next release. */
export const pendingChangesets = () =>
  readdirSync(join(root, '.changeset'))
    .filter((name) => name.endsWith('.md') && name !== 'README.md')
    .map((name) => {
      const path = `.changeset/${name}`;
      const [, header = '', summary = ''] = readFileSync(join(root, path), 'utf8').split(
        /^---\s*$/m,
      );
      return { path, packages: header.match(/@mf2kit\/[\w-]+/g) ?? [], summary: summary.trim() };
    });
