// Applies the changesets. Changesets does not see the root package, which bundles all the others,
// so it then takes the largest step that any of them took, and gets their notes as its changelog.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pendingChangesets } from './changesets.mjs';
import { bundledFolders, manifestOf } from './workspace.mjs';

const run = (command) => execSync(command, { stdio: 'inherit' });
const readVersions = () => bundledFolders.map((folder) => manifestOf(folder).version.split('.'));

/** Moves our packages from one list of the conformance runner's manifest to another. */
function moveOwnPackages(from, to) {
  const manifest = manifestOf('conformance');
  for (const name of Object.keys(manifest[from]).filter((each) => each.startsWith('@mf2kit/'))) {
    manifest[to][name] = manifest[from][name];
    delete manifest[from][name];
  }
  writeFileSync('conformance/package.json', JSON.stringify(manifest, null, 2));
}

function addToChangelog(changesets) {
  const notes = changesets
    .filter(({ packages }) => packages.some((name) => name !== '@mf2kit/conformance'))
    .map(({ summary }) => `- ${summary.replaceAll('\n', '\n  ')}\n`);
  const [head, ...releases] = readFileSync('CHANGELOG.md', 'utf8').split(/^(?=## )/m);
  const release = `## ${manifestOf('.').version}\n\n${notes.join('')}`;
  writeFileSync(
    'CHANGELOG.md',
    `${[head, release, ...releases].map((part) => part.trim()).join('\n\n')}\n`,
  );
}

const changesets = pendingChangesets();
const before = readVersions();
// Changesets gives a package a major step whenever a peer moves. The runner's peers are optional,
// and a new version of one breaks nothing.
moveOwnPackages('peerDependencies', 'dependencies');
try {
  run('changeset version');
} finally {
  moveOwnPackages('dependencies', 'peerDependencies');
}
const after = readVersions();
const step = ['major', 'minor', 'patch'].find((_, place) =>
  after.some((version, index) => version[place] !== before[index][place]),
);
if (step) {
  run(`npm version ${step} --no-git-tag-version --ignore-scripts`);
  addToChangelog(changesets);
}
run('npm run sync-manifests');
run('npm install --package-lock-only --ignore-scripts');
