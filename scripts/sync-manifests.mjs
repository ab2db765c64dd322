// Run this after adding an entry point, a dependency, or an import of a non-public entry.
import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { derivedManifest } from './derive-manifest.mjs';
import { publishedFolders, root } from './workspace.mjs';

const paths = publishedFolders.map((folder) => join(folder, 'package.json'));
// The root's manifest follows from the others, so it comes last.
for (const folder of publishedFolders.toReversed())
  writeFileSync(
    join(root, folder, 'package.json'),
    JSON.stringify(derivedManifest(folder), null, 2),
  );
execSync(`npx oxfmt ${paths.join(' ')}`, { cwd: root });
