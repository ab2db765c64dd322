// Which modules an optimised catalogue has, and which messages go into each.
import type { Compilation } from '../compilation.js';
import { answersFor } from '../pack/answers.js';
import { packsOf } from '../pack/report.js';
import type { SourcedTranslation } from '../translations.js';
import { Imports, type Linkage } from './imports.js';
import { namespacesModule, packedIndexModule, translatorModule } from './packed-index.js';
import { formattersExpression, functionsModule, packsModule } from './packed-modules.js';

export interface ModuleOptions {
  /** How one generated module imports another, by its name. */
  specifierOf(name: string): string;
  /** Whether Vite's dev server runs the modules. */
  hot?: boolean;
}

/** The chunk of the ids that have no namespace. */
const ROOT = '_';

/** A sentence that is used as an id has no namespace. Some file systems take `Cart` and `cart` for one name. */
const chunkOf = (id: string): string =>
  /^([\w-]{1,100})\.[^\s.]/.exec(id)?.[1]!.toLowerCase() ?? ROOT;

const packsName = (locale: string, chunk?: string): string =>
  `${locale}.packed${chunk ? `.${chunk}` : ''}`;

interface Layout {
  all: SourcedTranslation[];
  chunks: string[];
  /** A locale's messages in one chunk, or in all. */
  inChunk(locale: string, chunk?: string): SourcedTranslation[];
}

// A bundler asks for the modules one by one.
const layouts = new WeakMap<Compilation, Layout>();

function layoutOf(compilation: Compilation): Layout {
  const known = layouts.get(compilation);
  if (known) return known;
  const { translations } = compilation;
  const byName = new Map<string, SourcedTranslation[]>();
  const chunks = new Set([ROOT]);
  for (const locale of translations.locales) {
    const shown = translations.of(locale);
    byName.set(packsName(locale), shown);
    for (const each of shown) {
      const chunk = chunkOf(each.id);
      const name = packsName(locale, chunk);
      chunks.add(chunk);
      if (!byName.get(name)?.push(each)) byName.set(name, [each]);
    }
  }
  const inChunk: Layout['inChunk'] = (locale, chunk) => byName.get(packsName(locale, chunk)) ?? [];
  const layout = {
    all: translations.locales.flatMap((each) => inChunk(each)),
    chunks: [...chunks],
    inChunk,
  };
  layouts.set(compilation, layout);
  return layout;
}

/** The modules of an optimised catalogue by name, each made when it is asked for. */
export function optimizedModules(
  compilation: Compilation,
  linkage: Linkage,
  { specifierOf, hot }: ModuleOptions,
): Map<string, () => string> {
  const { translations } = compilation;
  const { locales, sourceLocale } = translations;
  const packs = packsOf(compilation);
  const { all, chunks, inChunk } = layoutOf(compilation);

  function packedLocale(locale: string, chunk?: string): string {
    const wanted = inChunk(locale, chunk);
    const shared = locale === sourceLocale ? [] : sharedWith(inChunk(sourceLocale, chunk), wanted);
    const isShared = new Set(shared);
    const own = packs.of(
      locale,
      wanted.filter((each) => !isShared.has(each)),
    );
    if (!shared.length) return packsModule(own);
    const formatIn = shared[0]!.locale;
    return packsModule(own, {
      specifier: specifierOf(packsName(sourceLocale, chunk)),
      locale: formatIn === sourceLocale ? undefined : formatIn,
    });
  }

  /** Some bundlers emit a chunk for each `import()` that they see, so a client that is handed its messages needs this. */
  function translator(): string {
    const imports = new Imports();
    return translatorModule(
      formattersExpression(all, packs, linkage, imports),
      imports,
      linkage.packedEntry,
    );
  }

  function index(): string {
    const imports = new Imports();
    return packedIndexModule({
      locales,
      formatters: formattersExpression(all, packs, linkage, imports),
      imports,
      entry: linkage.packedEntry,
      answers: answersFor(locales, compilation.fallbacks),
      specifierOf: (locale) => specifierOf(packsName(locale)),
      hot,
    });
  }

  // With no namespace, the one chunk is the whole locale.
  const split = chunks.length > 1 ? chunks : [];
  const modules = new Map([
    ['index', index],
    ['translator', translator],
    [
      'namespaces',
      () =>
        namespacesModule(locales, chunks, (locale, chunk) =>
          specifierOf(packsName(locale, split.length ? chunk : undefined)),
        ),
    ],
  ]);
  for (const locale of locales) {
    modules.set(locale, () =>
      functionsModule(inChunk(locale), packs, linkage, specifierOf(packsName(locale))),
    );
    for (const chunk of [undefined, ...split])
      modules.set(packsName(locale, chunk), () => packedLocale(locale, chunk));
  }
  return modules;
}

/**
 * The messages that a locale gets by loading the source locale's packs too. That pays if it shows
 * most of their text, and a few gaps are better copied.
 */
function sharedWith(
  source: readonly SourcedTranslation[],
  wanted: readonly SourcedTranslation[],
): SourcedTranslation[] {
  const models = new Set(source.map(({ model }) => model));
  const shared = wanted.filter(({ model }) => models.has(model));
  const size = (list: readonly SourcedTranslation[]) =>
    list.reduce((sum, each) => sum + each.id.length + each.source.length, 0);
  const hasOneLocale = (list: readonly SourcedTranslation[]) =>
    list.every(({ locale }) => locale === list[0]!.locale);
  return size(shared) * 2 > size(source) && hasOneLocale(shared) && hasOneLocale(source)
    ? shared
    : [];
}
