import {
  CASES,
  LOCALES,
  sourcesOf,
  valuesOf,
  type CaseName,
  type Catalogs,
  type Values,
} from './cases.js';
import type { Format, FormatById, Library, Make } from './library.js';

/** Does the work for the n-th input. */
export type Step = (index: number) => unknown;

/** A mask, since a division would cost as much as the quickest calls. */
const LAST_VALUE = 2 ** 14 - 1;
const COLD_MESSAGE_COUNT = 1200;
const CATALOG_SIZE = 5000;

/** A catalogue is mostly text. */
const CATALOG_MIX: CaseName[] = [
  ...Array<CaseName>(12).fill('text'),
  ...Array<CaseName>(4).fill('interpolation'),
  'plural',
  'two selectors',
  'currency',
  'date',
];

const built = (library: Library, source: string): unknown => library.build?.(source) ?? source;

const valuesFor = (library: Library, name: CaseName, length: number): Values[] =>
  valuesOf(name, length).map((values) => library.adapt?.(values) ?? values);

/** An app's ids are literals, which the engine interns. A string that has been a key is interned too. */
function idOf(name: CaseName, index?: number): string {
  // With a plain object, thousands of keys would use up the shapes of `{}` and slow each library's objects.
  const holder: Record<string, true> = Object.create(null);
  holder[`${name.replace(' ', '_')}${index ?? ''}`] = true;
  return Object.keys(holder)[0]!;
}

// An engine inlines a call that has only ever had one target. That would take the call out of the
// time of a library whose messages share one function, so each library is called from a place that
// has had several.
const makeWith = (make: Make): Format => make();
const formatWith = (format: Format, values: Values, options?: object): unknown =>
  format(values, options);
const DECOYS: Make[] = [() => () => 1, () => () => 2, () => () => 3];
for (let turn = 0; turn < 300; turn++) formatWith(makeWith(DECOYS[turn % DECOYS.length]!), {});

/** Each case once for the warm rows, and in many spellings for the cold ones. */
function catalogsFor(library: Library, cases: CaseName[]): Catalogs {
  const coldCount = library.isNeverCold ? 0 : COLD_MESSAGE_COUNT / LOCALES.length;
  const indexes = [undefined, ...Array(coldCount).keys()];
  const sourcesIn = (locale: string) =>
    cases.flatMap((name) =>
      indexes.map((index) => [
        idOf(name, index),
        sourcesOf(name, locale, index === undefined ? '' : ` ${index}`)[library.syntax]!,
      ]),
    );
  return Object.fromEntries(
    LOCALES.map((locale) => [locale, Object.fromEntries(sourcesIn(locale))]),
  );
}

/** Gives a library that takes single messages the shape of one that compiles catalogues. */
const bySource = (library: Library, catalogs: Catalogs) => (locale: string) => {
  const make = library.forLocale!(locale);
  return (id: string, name: CaseName, isCold: boolean): Make => {
    // Through JSON, as from a file: the strings are then flat, and no build step shares objects.
    const message = JSON.parse(JSON.stringify(built(library, catalogs[locale]![id]!))) as never;
    const key = isCold ? `cold-${idOf(name)}` : id;
    return () => make(message, name, key);
  };
};

/** The repeatable workloads that a library can do, by name. */
export async function workloadsOf(library: Library): Promise<Map<string, Step>> {
  const workloads = new Map<string, Step>();
  const { options } = library;
  const cases = CASES.filter((each) => each !== 'markup' || library.hasMarkup);
  const catalogs = catalogsFor(library, cases);
  const makers = LOCALES.map((await library.compile?.(catalogs)) ?? bySource(library, catalogs));

  for (const name of cases) {
    const values = valuesFor(library, name, LAST_VALUE + 1);
    const formats = makers.map((maker) => maker(idOf(name), name, false)());
    const inTurn = values.map((_, index) => formats[index % LOCALES.length]!);
    workloads.set(`warm ${name}`, (index) =>
      formatWith(inTurn[index & LAST_VALUE]!, values[index & LAST_VALUE]!, options),
    );
    if (library.isNeverCold) continue;

    const makes = Array.from({ length: COLD_MESSAGE_COUNT }, (_, index) =>
      makers[index % LOCALES.length]!(idOf(name, Math.floor(index / LOCALES.length)), name, true),
    );
    workloads.set(`cold ${name}`, (index) =>
      formatWith(
        makeWith(makes[index % COLD_MESSAGE_COUNT]!),
        values[index & LAST_VALUE]!,
        options,
      ),
    );
  }

  const { parse } = library;
  const sources = cases.flatMap((name) =>
    name === 'markup' ? [] : LOCALES.map((locale) => catalogs[locale]![idOf(name)]!),
  );
  if (parse) workloads.set('parse', (index) => parse(sources[index % sources.length]!));
  return workloads;
}

const CATALOG_LOCALE = 'pl';

const catalogCases = (): [id: string, name: CaseName][] =>
  Array.from({ length: CATALOG_SIZE }, (_, index) => [
    `message${index}`,
    CATALOG_MIX[index % CATALOG_MIX.length]!,
  ]);

/** A large catalogue as the library ships it. */
export async function shipCatalog(library: Library): Promise<string> {
  const sources = catalogCases().map(
    ([id, name], index) =>
      [id, sourcesOf(name, CATALOG_LOCALE, ` ${index}`)[library.syntax]!] as const,
  );
  return (
    library.ship?.(CATALOG_LOCALE, Object.fromEntries(sources)) ??
    JSON.stringify(Object.fromEntries(sources.map(([id, source]) => [id, built(library, source)])))
  );
}

/** Opens that catalogue, and uses each message once. The result keeps what the library would. */
export function catalogLoader(library: Library, text: string): () => Promise<FormatById> {
  const cases = catalogCases();
  const values = new Map(CASES.map((name) => [name, valuesFor(library, name, CATALOG_SIZE)]));
  return async () => {
    const format = (await library.open?.(text, CATALOG_LOCALE)) ?? openJson(library, text);
    cases.forEach(([id, name], index) => format(id, values.get(name)![index]!, name));
    return format;
  };
}

function openJson(library: Library, json: string): FormatById {
  const make = library.forLocale!(CATALOG_LOCALE);
  const messages = JSON.parse(json) as Record<string, never>;
  if (library.keepsNothing) return (id, values, name) => make(messages[id]!, name, id)(values);
  const formats = new Map<string, Format>();
  return (id, values, name) => {
    if (!formats.has(id)) formats.set(id, make(messages[id]!, name, id));
    return formats.get(id)!(values);
  };
}
