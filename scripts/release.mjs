// Publishes each package whose version the registry lacks.
import { execSync, spawnSync } from 'node:child_process';
import { manifestOf, root } from './workspace.mjs';

// Changesets publishes several packages at once, so they must not each build as they are packed.
const env = { ...process.env, npm_config_ignore_scripts: 'true' };
const run = (command) => execSync(command, { cwd: root, env, stdio: 'inherit' });

run('node scripts/build.mjs');
run('npx changeset publish');
const { name, version } = manifestOf('.');
const published = spawnSync(`npm view ${name}@${version} version`, {
  shell: true,
  encoding: 'utf8',
});
if (published.stdout.trim() !== version) run('npm publish');
