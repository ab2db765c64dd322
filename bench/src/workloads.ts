import { CASES, LOCALES, sourcesOf, valuesOf, type CaseName, type Values } from './cases.js';
import type { Format, Library } from './libraries.js';

/** Does the work for the n-th input. */
export type Step = (index: number) => unknown;

/** A mask, since a division would cost as much as the quickest calls. */
const LAST_VALUE = 2 ** 14 - 1;
const COLD_MESSAGE_COUNT = 1200;
export const CATALOG_SIZE = 5000;

/** A catalogue is mostly text. */
const CATALOG_MIX: CaseName[] = [
  ...Array<CaseName>(12).fill('text'),
  ...Array<CaseName>(4).fill('interpolation'),
  'plural',
  'two selectors',
  'currency',
  'date',
];

function messageFor(library: Library, name: CaseName, locale: string, tag?: string): never {
  const source = sourcesOf(name, locale, tag)[library.syntax]!;
  // Through JSON, as from a file: the strings are then flat, and no build step shares objects.
  return JSON.parse(JSON.stringify(library.build?.(source) ?? source)) as never;
}

const valuesFor = (library: Library, name: CaseName, length: number): Values[] =>
  valuesOf(name, length).map((values) => library.adapt?.(values) ?? values);

/** The repeatable workloads that a library can do, by name. */
export function workloadsOf(library: Library): Map<string, Step> {
  const workloads = new Map<string, Step>();
  const makers = LOCALES.map((locale) => library.forLocale(locale));
  const sources: string[] = [];

  for (const name of CASES.filter((each) => each !== 'markup' || library.hasMarkup)) {
    const values = valuesFor(library, name, LAST_VALUE + 1);
    const id = name.replace(' ', '-');
    const formats = LOCALES.map((locale, index) =>
      makers[index]!(messageFor(library, name, locale), name, id),
    );
    const inTurn = values.map((_, index) => formats[index % LOCALES.length]!);
    workloads.set(`warm ${name}`, (index) =>
      inTurn[index & LAST_VALUE]!(values[index & LAST_VALUE]!),
    );

    const messages = Array.from({ length: COLD_MESSAGE_COUNT }, (_, index) =>
      messageFor(library, name, LOCALES[index % LOCALES.length]!, ` ${index}`),
    );
    workloads.set(`cold ${name}`, (index) =>
      makers[index % LOCALES.length]!(
        messages[index % COLD_MESSAGE_COUNT]!,
        name,
        `cold-${id}`,
      )(values[index & LAST_VALUE]!),
    );
    if (name !== 'markup') sources.push(...(messages as string[]).slice(0, LOCALES.length));
  }

  const { parse } = library;
  if (parse) workloads.set('parse', (index) => parse(sources[index % sources.length]!));
  return workloads;
}

/** Reads a catalogue's JSON, and makes and uses each message once. The result holds them all. */
export function catalogLoader(library: Library): () => Format[] {
  const names = Array.from(
    { length: CATALOG_SIZE },
    (_, index) => CATALOG_MIX[index % CATALOG_MIX.length]!,
  );
  const json = JSON.stringify(
    names.map((name, index) => messageFor(library, name, 'pl', ` ${index}`)),
  );
  const values = new Map(CASES.map((name) => [name, valuesFor(library, name, CATALOG_SIZE)]));
  return () => {
    const make = library.forLocale('pl');
    return (JSON.parse(json) as never[]).map((message, index) => {
      const format = make(message, names[index]!, `id-${index}`);
      format(values.get(names[index]!)![index]!);
      return format;
    });
  };
}
