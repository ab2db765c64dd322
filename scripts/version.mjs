// Applies the changesets. Changesets does not see the root package, which bundles all the others,
// so it then takes the largest step that any of them took.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });
const readVersions = () =>
  readdirSync('packages').map((name) =>
    JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')).version.split('.'),
  );

const before = readVersions();
run('changeset version');
const after = readVersions();
const step = ['major', 'minor', 'patch'].find((_, place) =>
  after.some((version, index) => version[place] !== before[index][place]),
);
if (step) run(`npm version ${step} --no-git-tag-version --ignore-scripts`);
run('npm install --package-lock-only --ignore-scripts');
