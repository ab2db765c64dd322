// The modules that hold an optimised locale: its messages as functions, and as packs.
import type { Message } from '@mf2kit/model';
import type { Pack } from '@mf2kit/packed';
import { directionOf, type Packs } from '../pack/packs.js';
import type { PackedMessage } from '../pack/table.js';
import { Imports, type Linkage } from './imports.js';
import { jsonExpression, literal, propertyKey, quote } from './literal.js';
import { HEADER, namedExports } from './locale-module.js';
import { functionsOf, withoutAttributes, type Translation } from './message.js';

/** `pl.js`: each message under its id, with only the entries that it needs. */
export function functionsModule(
  translations: readonly Translation[],
  packs: Packs,
  linkage: Linkage,
  /** The module with the same messages as packs, which the default export is made of. */
  packsSpecifier?: string,
  resolve?: (specifier: string) => string,
): string {
  const imports = new Imports();
  const use = (name: string): string => imports.use({ from: linkage.packedEntry, name });

  // An entry keeps what its formatter has prepared for the locale, so messages share equal ones.
  const entries = new Map<string, [name: string, code: string]>();
  function nameOf(formatter: string, rest: readonly unknown[], locale: string): string {
    const code = `[${[formatter, ...rest.map(literal)].join(',')}]`;
    if (!entries.has(locale + code)) entries.set(locale + code, [`e${entries.size}`, code]);
    return entries.get(locale + code)![0];
  }

  /** The message and the names of its entries. One that needs the runtime is a single entry, as in a pack. */
  function parts({ id, locale, model }: Translation): [PackedMessage, string[]] {
    const packing = packs.single(model);
    if ('reason' in packing) {
      const formatter = runtimeExpression([model], linkage, imports);
      return [[0], [nameOf(formatter, [id, null, withoutAttributes(model)], locale)]];
    }
    return [
      packing.message,
      packing.table.map(([name, ...rest]) => nameOf(use(name), rest, locale)),
    ];
  }

  function expression(translation: Translation): string {
    const { id, locale } = translation;
    const [message, names] = parts(translation);
    if (typeof message === 'string') return `() => ${quote(message)}`;
    const args = [quote(id), literal(message), `[${names.join(',')}]`, quote(locale)];
    if (directionOf(locale) === 'rtl') args.push('"rtl"');
    return `/* @__PURE__ */ ${use('definePacked')}(${args.join(', ')})`;
  }

  const definitions = translations.map((each, index) => `const m${index} = ${expression(each)};`);
  // Made of the packs, the default export has each id once, and no call for each message.
  const all = packsSpecifier
    ? `/* @__PURE__ */ ${use('unpack')}(${imports.use({ from: packsSpecifier, name: 'default' })}, ${formattersExpression(translations, packs, linkage, imports)})`
    : `{${translations.map(({ id }, index) => `${propertyKey(id)}: m${index}`).join(', ')}}`;
  return [
    HEADER,
    ...imports.lines(resolve),
    '',
    ...[...entries.values()].map(([name, code]) => `const ${name} = ${code};`),
    ...definitions,
    '',
    ...namedExports(translations),
    `export default ${all};`,
    '',
  ].join('\n');
}

/** The record of the formatters that these messages use. */
export function formattersExpression(
  translations: readonly Translation[],
  packs: Packs,
  linkage: Linkage,
  imports: Imports,
): string {
  const use = (name: string): string => imports.use({ from: linkage.packedEntry, name });
  const names = new Set<string>();
  const unpacked = new Set<Message>();
  for (const { model } of translations) {
    const packing = packs.single(model);
    if ('reason' in packing) unpacked.add(model);
    else for (const [name] of packing.table) names.add(name);
  }
  const fields = [...names].sort().map((name) => `${name}: ${use(name)}`);
  if (unpacked.size) fields.push(`runtime: ${runtimeExpression([...unpacked], linkage, imports)}`);
  return `{ ${fields.join(', ')} }`;
}

/** The formatter that hands these messages to the full runtime, with the functions that they call. */
function runtimeExpression(models: readonly Message[], linkage: Linkage, imports: Imports): string {
  const runtime = imports.use({ from: linkage.packedEntry, name: 'runtime' });
  const functions = [...functionsOf(models, linkage)].map(
    ([name, source]) => `${propertyKey(name)}: ${imports.use(source)}`,
  );
  const steps = ['defineMessage', 'formatToParts'].map((name) =>
    imports.use({ from: linkage.entry, name }),
  );
  return `/* @__PURE__ */ ${runtime}(${steps.join(', ')}, { ${functions.join(', ')} })`;
}

/** The packs of another module, which a sparse locale takes over in place of repeating their text. */
export interface SharedPacks {
  specifier: string;
  /** The locale to format them in, if that is not their own. */
  locale?: string;
}

/** `pl.packed.js`: a packed locale as its default export. */
export function packsModule(own: readonly Pack[], shared?: SharedPacks): string {
  const json = jsonExpression(own);
  if (!shared) return `${HEADER}\nexport default ${json};\n`;
  const rest = shared.locale
    ? `shared.map((pack) => ({ ...pack, locale: ${quote(shared.locale)} }))`
    : 'shared';
  return `${HEADER}
import shared from ${quote(shared.specifier)};

export default /* @__PURE__ */ (() => ${json}.concat(${rest}))();
`;
}
