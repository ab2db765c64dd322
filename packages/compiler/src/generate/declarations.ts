import { exportName, quote } from './literal.js';
import { HEADER, isExportable } from './locale-module.js';

export interface TypedMessage {
  id: string;
  /** Its MF2 in the source locale. */
  source: string;
  /** The TypeScript type of its values. */
  values: string;
}

export interface TypedCatalog {
  /** The module that exports `CompiledMessage`. */
  entry: string;
  /** For optimised output: the module that exports the executor's types. */
  packedEntry?: string;
  sourceLocale: string;
  locales: readonly string[];
  messages: readonly TypedMessage[];
}

/** The declarations of an output folder, by file name. The locales share theirs. */
export function declarationFiles(catalog: TypedCatalog): [name: string, text: string][] {
  const shared = "export * from './messages.js';\nexport { default } from './messages.js';";
  const files: [string, string][] = [
    ['index.d.ts', `${HEADER}\n${indexDeclarations(catalog)}\n`],
    ['messages.d.ts', `${HEADER}\n${localeDeclarations(catalog, './index.js', 'declare ')}\n`],
    ...catalog.locales.map((locale): [string, string] => [
      `${locale}.d.ts`,
      `${HEADER}\n${shared}\n`,
    ]),
  ];
  const { packedEntry } = catalog;
  if (packedEntry) {
    files.push([
      'namespaces.d.ts',
      `${HEADER}\n${namespacesDeclarations(packedEntry, './index.js')}\n`,
    ]);
    files.push(['translator.d.ts', `${HEADER}\nexport { translator } from './index.js';\n`]);
    for (const locale of catalog.locales)
      files.push([
        `${locale}.packed.d.ts`,
        `${HEADER}\n${packsDeclarations(packedEntry, 'declare ')}\n`,
      ]);
  }
  return files;
}

/** The same declarations in one file, for modules that exist only in a bundler. */
export const ambientDeclarations = (catalog: TypedCatalog, name: string): string => `${HEADER}
declare module ${quote(name)} {
${indexDeclarations(catalog)}
}

declare module ${quote(`${name}/*`)} {
${localeDeclarations(catalog, name, '')}
}
${ambientPackedDeclarations(catalog, name)}`;

function ambientPackedDeclarations({ packedEntry, locales }: TypedCatalog, name: string): string {
  if (!packedEntry) return '';
  const declared = (path: string, text: string) =>
    `\ndeclare module ${quote(`${name}/${path}`)} {\n${text}\n}\n`;
  return [
    declared('translator', `export { translator } from ${quote(name)};`),
    declared('namespaces', namespacesDeclarations(packedEntry, name)),
    ...locales.map((locale) => declared(`${locale}.packed`, packsDeclarations(packedEntry, ''))),
  ].join('');
}

const messageTypeImport = ({ entry, packedEntry }: TypedCatalog): string =>
  packedEntry
    ? `import type { PackedFunction as CompiledMessage } from ${quote(packedEntry)};`
    : `import type { CompiledMessage } from ${quote(entry)};`;

const packsDeclarations = (entry: string, declare: string): string =>
  `${declare}const packed: import(${quote(entry)}).PackedLocale;\nexport default packed;`;

const namespacesDeclarations = (
  entry: string,
  index: string,
): string => `import type { Namespace, PackedLocale } from ${quote(entry)};
import type { Messages } from ${quote(index)};

/** Loads the messages under the first part of each namespace, and those that have no namespace. */
export function loadNamespaces(locale: string | undefined, namespaces: readonly Namespace<Messages>[]): Promise<PackedLocale>;`;

const packedIndexDeclarations = (entry: string): string => `

/** The best of \`locales\` for a locale, an Accept-Language header or \`navigator.languages\`. */
export function negotiate(requested: import(${quote(entry)}).RequestedLocales): Locale;
/** Loads one of \`locales\` as plain JSON, with its fallbacks. Any other gives the source locale. */
export const load: import(${quote(entry)}).MessageSource<Messages>['load'];
/** Makes the \`t\` of a loaded locale. */
export const translator: import(${quote(entry)}).MessageSource<Messages>['translator'];
export const formatters: import(${quote(entry)}).Formatters;`;

function indexDeclarations(catalog: TypedCatalog): string {
  const { packedEntry, sourceLocale, locales, messages } = catalog;
  const members = messages.map(
    ({ id, source, values }) => `${comment(source, '  ')}\n  ${quote(id)}: ${values};`,
  );
  return `${messageTypeImport(catalog)}

export type Locale = ${locales.map(quote).join(' | ')};

/** The values that each message takes, by id. */
export interface Messages {
${members.join('\n')}
}

/** The default export of each locale's module. */
export type CompiledMessages = { readonly [Id in keyof Messages]: CompiledMessage<Messages[Id]> };

export const sourceLocale: ${quote(sourceLocale)};
export const locales: readonly Locale[];
export const loaders: Readonly<Record<Locale, () => Promise<{ default: CompiledMessages }>>>;${packedEntry ? packedIndexDeclarations(packedEntry) : ''}`;
}

function localeDeclarations(catalog: TypedCatalog, index: string, declare: string): string {
  const named = catalog.messages.filter(({ id }) => isExportable(id));
  return [
    messageTypeImport(catalog),
    `import type { CompiledMessages } from ${quote(index)};`,
    '',
    ...named.map(
      ({ source, values }, place) =>
        `${comment(source, '')}\n${declare}const m${place}: CompiledMessage<${values}>;`,
    ),
    `${declare}const messages: CompiledMessages;`,
    '',
    'export {',
    ...named.map(({ id }, place) => `  m${place} as ${exportName(id)},`),
    '  messages as default,',
    '};',
  ].join('\n');
}

/** A doc comment that shows a text as it is, whatever Markdown or JSDoc would make of it. */
function comment(text: string, indent: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  const lines = text
    // An invisible joiner keeps these from ending the comment or starting a tag.
    .replace(/(?<=\*)(?=\/)|(?<!\w)(?=@)/g, '\u2060')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/[^\P{Cc}\t]|[\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd'));
  return ['/**', ...[`${fence}mf2`, ...lines, fence].map((line) => ` * ${line}`), ' */']
    .map((line) => indent + line)
    .join('\n');
}
