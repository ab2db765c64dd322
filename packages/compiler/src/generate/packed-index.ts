import { literal, propertyKey, quote } from './literal.js';
import { HEADER } from './locale-module.js';
import type { Imports } from './imports.js';

export interface PackedIndex {
  /** The source locale first. */
  locales: readonly string[];
  /** The expression of the formatters, and the imports that it needs. */
  formatters: string;
  imports: Imports;
  /** The module that exports the executor. */
  entry: string;
  answers: Readonly<Record<string, number>>;
  /** The module with a locale's packs. */
  specifierOf(locale: string): string;
  hot?: boolean;
}

/** The index of an optimised catalogue. It holds no message, and a bundler drops the exports that are not used. */
export function packedIndexModule({
  locales,
  formatters,
  imports,
  entry,
  answers,
  specifierOf,
  hot,
}: PackedIndex): string {
  const [create, choose, unpack] = ['createTranslator', 'chooseLocale', 'unpack'].map((name) =>
    imports.use({ from: entry, name }),
  );
  const load = `async (locale) => (await (\n${switchOf(locales, (each) => `import(${quote(specifierOf(each))})`)}\n)).default`;
  const loaders = locales.map(
    (each) => `  ${quote(each)}: /* @__PURE__ */ loader(${quote(each)}),`,
  );
  return `${HEADER}
${imports.lines().join('\n')}

export const sourceLocale = ${quote(locales[0]!)};
export const locales = ${literal(locales)};
export const negotiate = (requested) => ${choose}(requested, locales, ${literal(answers)});

${hot ? hotExports(formatters, load) : `export const formatters = ${formatters};\nexport const load = ${load};`}
export const translator = (packed, options) => ${create}(packed, formatters, options);

const loader = (locale) =>
  Object.assign(async () => ({ default: ${unpack}(await load(locale), formatters) }), { hasFallbacks: true });
export const loaders = {
${loaders.join('\n')}
};
`;
}

/** `translator.js`: the index's `translator` alone. */
export function translatorModule(formatters: string, imports: Imports, entry: string): string {
  const create = imports.use({ from: entry, name: 'createTranslator' });
  return `${HEADER}
${imports.lines().join('\n')}

const formatters = ${formatters};
export const translator = (packed, options) => ${create}(packed, formatters, options);
`;
}

/** An expression that picks by `locale`. Any other than these gets the source locale. */
const switchOf = (
  [source, ...others]: readonly string[],
  valueOf: (locale: string) => string,
): string =>
  [
    ...others.map((each) => `  locale === ${quote(each)} ? ${valueOf(each)} :`),
    `  ${valueOf(source!)}`,
  ].join('\n');

/**
 * Under Vite's dev server the app keeps the exports of the first version of this module, so each
 * version puts its own behind them. If no binding listens, the update goes on to the importers.
 */
const hotExports = (
  formatters: string,
  load: string,
): string => `const live = import.meta.hot?.data.live ?? { formatters: {}, listeners: new Set() };
live.load = ${load};
export const formatters = Object.assign(live.formatters, ${formatters});
export const load = Object.assign((locale) => live.load(locale), {
  subscribe(listener) {
    live.listeners.add(listener);
    return () => void live.listeners.delete(listener);
  },
});
if (import.meta.hot) {
  import.meta.hot.data.live = live;
  import.meta.hot.accept((next) => {
    if (!live.listeners.size || \`\${next?.locales}\` !== \`\${locales}\`) import.meta.hot.invalidate();
    else for (const listener of [...live.listeners]) listener();
  });
}`;

/** `namespaces.js`. It is no part of the index, since a bundler makes a chunk of each import that it sees. */
export function namespacesModule(
  locales: readonly string[],
  /** The names of the chunks, of which the first is always loaded. */
  chunks: readonly string[],
  specifierOf: (locale: string, chunk: string) => string,
): string {
  const importsOf = (locale: string): string =>
    `{\n${chunks.map((chunk) => `    ${propertyKey(chunk)}: () => import(${quote(specifierOf(locale, chunk))}),\n`).join('')}  }`;
  return `${HEADER}
const chunksOf = (locale) =>
${switchOf(locales, importsOf)};

export async function loadNamespaces(locale, namespaces) {
  const chunks = chunksOf(locale);
  const names = new Set([${quote(chunks[0]!)}, ...namespaces.map((name) => name.split('.')[0].toLowerCase())]);
  const modules = await Promise.all([...names].filter((name) => Object.hasOwn(chunks, name)).map((name) => chunks[name]()));
  return modules.flatMap((module) => module.default);
}
`;
}
