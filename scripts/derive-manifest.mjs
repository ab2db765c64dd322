// The parts of a package.json that follow from the rest, so that nobody writes them by hand.
import {
  bundledFolders,
  entriesOf,
  importsOf,
  isPublic,
  manifestOf,
  packageOf,
  runsInApp,
} from './workspace.mjs';

const commonJs = (file) => file.replace('./dist/', './dist/cjs/');
const declarations = (file) => file.replace(/\.js$/, '.d.ts');
const sorted = (entries) => Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));

/** Node matches `module-sync` and bundlers match `module`, so only Jest and `tsc` reach `require`. */
function conditionsOf({ specifier, file }, written) {
  // This condition tells Svelte's Vite plugin to compile the package, also for the server.
  if (specifier === '@mf2kit/svelte') return { svelte: file, default: file };
  if (!runsInApp(specifier)) return file;
  const server = written['react-server'] && { 'react-server': written['react-server'] };
  return { ...server, module: file, 'module-sync': file, require: commonJs(file), default: file };
}

function entryFields(manifest) {
  const entries = entriesOf(manifest);
  const forNode10 = ({ specifier, file }) => (runsInApp(specifier) ? commonJs(file) : file);
  const [main, ...others] = entries;
  const subPaths = others.map((entry) => [entry.path.slice(2), [declarations(forNode10(entry))]]);
  return {
    main: forNode10(main),
    types: declarations(forNode10(main)),
    typesVersions: subPaths.length ? { '*': Object.fromEntries(subPaths) } : undefined,
    exports: {
      ...Object.fromEntries(
        entries.map((entry) => [entry.path, conditionsOf(entry, manifest.exports[entry.path])]),
      ),
      './package.json': './package.json',
    },
  };
}

/** A package whose non-public entry is imported is pinned, since any release may change that entry. */
function withPins(ranges, folder, outsideRange) {
  if (!ranges) return undefined;
  const pinned = importsOf(folder)
    .filter((specifier) => !isPublic(specifier))
    .map(packageOf);
  return sorted(
    Object.entries(ranges).map(([name, range]) => {
      if (!name.startsWith('@mf2kit/')) return [name, outsideRange ?? range];
      const { version } = manifestOf(name.replace('@mf2kit', 'packages'));
      return [
        name,
        pinned.includes(name) ? version : range.startsWith('^') ? range : `^${version}`,
      ];
    }),
  );
}

/** npm packs a dependency only if it is hoisted, so the root repeats those of what it bundles. */
function rootFields() {
  const bundled = bundledFolders.map(manifestOf);
  const outside = (field) =>
    bundled
      .flatMap((manifest) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith('@mf2kit/'));
  const peers = outside('peerDependencies');
  return {
    dependencies: sorted([...bundled.map(({ name }) => [name, '*']), ...outside('dependencies')]),
    peerDependencies: sorted(peers),
    peerDependenciesMeta: sorted(peers.map(([name]) => [name, { optional: true }])),
    bundleDependencies: bundled.map(({ name }) => name).sort(),
  };
}

/** The manifest of a published folder as it should be. */
export function derivedManifest(folder) {
  const manifest = manifestOf(folder);
  const dependencyFields =
    folder === '.'
      ? rootFields()
      : {
          dependencies: withPins(manifest.dependencies, folder),
          // npm refuses to install mf2kit beside a peer that is out of range, even in an app that
          // never uses the entry that needs it. So the docs state the versions.
          peerDependencies: withPins(manifest.peerDependencies, folder, '*'),
        };
  return { ...manifest, ...entryFields(manifest), ...dependencyFields };
}
