import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { derivedManifest } from '../../scripts/derive-manifest.mjs';
import {
  bundledFolders,
  importsOf,
  manifestOf,
  packageOf,
  publishedFolders,
  root,
} from './workspace.js';

const dependenciesOf = (folder) => Object.keys(manifestOf(folder).dependencies ?? {});

/** All that installing a package brings. */
const installedWith = (name) =>
  name.startsWith('@mf2kit/')
    ? [name, ...dependenciesOf(name.replace('@mf2kit', 'packages')).flatMap(installedWith)]
    : [name];

test.for(publishedFolders)(
  '%s has the exports and pins that "npm run sync-manifests" writes',
  (folder) => {
    expect(manifestOf(folder)).toEqual(derivedManifest(folder));
  },
);

test.for(['conformance', ...bundledFolders])(
  '%s declares each package that it imports',
  (folder) => {
    const { name, dependencies, peerDependencies } = manifestOf(folder);
    const declared = Object.keys({ [name]: '', ...dependencies, ...peerDependencies });
    expect(importsOf(folder).filter((each) => !declared.includes(packageOf(each)))).toEqual([]);
  },
);

test.for(['model', 'parser', 'runtime', 'packed'])('%s brings no outside package', (name) => {
  expect(installedWith(`@mf2kit/${name}`).filter((each) => !each.startsWith('@mf2kit/'))).toEqual(
    [],
  );
});

test.for(publishedFolders)(
  '%s is an ES module with no side effects and no install script, a README and a licence',
  (folder) => {
    const manifest = manifestOf(folder);
    expect(manifest).toMatchObject({ type: 'module', sideEffects: false, license: 'MIT' });
    expect(Object.keys(manifest.scripts).filter((name) => /^prepare$|install$/.test(name))).toEqual(
      [],
    );
    expect(readdirSync(join(root, folder))).toEqual(
      expect.arrayContaining(['README.md', 'LICENSE']),
    );
  },
);
