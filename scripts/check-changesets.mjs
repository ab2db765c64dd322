// Fails if a package's source differs from the last release's, and neither a new changeset nor a
// new version says so. Such a change would be left out of the release that its dependants need.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pendingChangesets } from './changesets.mjs';
import { isSource, manifestOf, publishedFolders, root } from './workspace.mjs';

const { commit } = JSON.parse(readFileSync(join(root, 'test/release/surface.json'), 'utf8'));
const git = (...args) => spawnSync('git', args, { cwd: root, encoding: 'utf8' });

const diff = git('diff', '--name-only', '--no-renames', commit);
if (diff.status !== 0) {
  console.error(`The last release, ${commit}, is not in this clone. Run "git fetch --unshallow".`);
  process.exit(2);
}
const changed = (diff.stdout + git('ls-files', '--others', '--exclude-standard').stdout).split(
  '\n',
);
const changesets = pendingChangesets().filter(({ path }) => changed.includes(path));

function lacksChangeset(folder) {
  const { name, version } = manifestOf(folder);
  const released = git('show', `${commit}:${posix.join(folder, 'package.json')}`).stdout;
  if (version !== (released ? JSON.parse(released).version : '0.0.0')) return false;
  if (!changed.some((path) => isSource(posix.relative(folder, path)))) return false;
  // A changeset cannot name the root, which is released with any other package.
  return !changesets.some(({ packages }) => folder === '.' || packages.includes(name));
}

const lacking = publishedFolders.filter(lacksChangeset).map((folder) => manifestOf(folder).name);
for (const name of lacking)
  console.error(
    `${name} has changed since the last release, with no changeset. Run "npx changeset".`,
  );
process.exitCode = lacking.length ? 1 : 0;
