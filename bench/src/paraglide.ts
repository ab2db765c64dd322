// Paraglide compiles its own data model, which is close to MF2's. So the cases are given to it in that.
import { compileCatalog, type CatalogInput } from '@inlang/paraglide-js';
import { parseMessage, type Expression, type Markup, type Message, type Pattern } from 'mf2kit';
import type { Catalogs } from './cases.js';

const variable = (name: string) => ({ type: 'variable-reference', name });
const nameOf = ({ arg }: Expression): string => (arg as { name: string }).name;

const call = (name: string, options: Record<string, string> = {}) => ({
  type: 'function-reference',
  name,
  options: Object.entries(options).map(([key, value]) => ({
    name: key,
    value: { type: 'literal', value },
  })),
});

/** By the MF2 function. The cases use each with one set of options. */
const ANNOTATIONS: Record<string, object> = {
  number: call('number'),
  currency: call('number', { style: 'currency', currency: 'EUR' }),
  date: call('datetime', { year: 'numeric', month: 'short', day: 'numeric' }),
};

const MARKUP = { open: 'markup-start', close: 'markup-end', standalone: 'markup-standalone' };

function convert(model: Message) {
  const declared = new Map(
    model.declarations.map(({ name, value }) => [name, value.function!.name]),
  );
  const inputs = new Set(declared.keys());
  const plurals = [...declared.keys()].filter((name) => declared.get(name) === 'number');
  const selectors =
    model.type === 'select'
      ? model.selectors.map(({ name }) => (plurals.includes(name) ? `${name}Plural` : name))
      : [];

  function element(part: string | Expression | Markup): object {
    if (typeof part === 'string') return { type: 'text', value: part };
    if (part.type === 'markup') return { type: MARKUP[part.kind], name: part.name };
    inputs.add(nameOf(part));
    const annotation = ANNOTATIONS[part.function?.name ?? declared.get(nameOf(part)) ?? ''];
    return { type: 'expression', arg: variable(nameOf(part)), annotation };
  }
  const variant = (pattern: Pattern, matches: object[] = []) => ({
    matches,
    pattern: pattern.map(element),
  });
  const variants =
    model.type === 'message'
      ? [variant(model.pattern)]
      : model.variants.map(({ keys, value }) =>
          variant(
            value,
            keys.map((key, column) =>
              key.type === '*'
                ? { type: 'catchall-match', key: selectors[column] }
                : { type: 'literal-match', key: selectors[column], value: key.value },
            ),
          ),
        );
  const declarations = [
    ...[...inputs].map((name) => ({ type: 'input-variable', name })),
    ...plurals.map((name) => ({
      type: 'local-variable',
      name: `${name}Plural`,
      value: { type: 'expression', arg: variable(name), annotation: call('plural') },
    })),
  ];
  return { declarations, selectors: selectors.map(variable), variants };
}

/** The files that Paraglide writes, with its default settings but for the structure of its modules. */
export function compileParaglide(
  catalogs: Catalogs,
  outputStructure: 'locale-modules' | 'message-modules',
): Promise<Record<string, string>> {
  const locales = Object.keys(catalogs);
  const bundles = Object.keys(catalogs[locales[0]!]!).map((id) => {
    const versions = locales.map((locale) => ({
      locale,
      ...convert(parseMessage(catalogs[locale]![id]!)),
    }));
    return {
      id,
      declarations: versions[0]!.declarations,
      messages: versions.map(({ locale, selectors, variants }) => ({
        id: `${id} ${locale}`,
        bundle_id: id,
        locale,
        selectors,
        variants: variants.map((each, index) => ({
          ...each,
          id: `${id} ${locale} ${index}`,
          message_id: `${id} ${locale}`,
        })),
      })),
    };
  });
  const catalog = {
    settings: { baseLocale: locales[0], locales },
    bundles,
  } as unknown as CatalogInput;
  return compileCatalog({ catalog, compilerOptions: { outputStructure } });
}
