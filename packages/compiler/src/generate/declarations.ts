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
  sourceLocale: string;
  locales: readonly string[];
  messages: readonly TypedMessage[];
}

/** The declarations of an output folder, by file name. The locales share theirs. */
export function declarationFiles(catalog: TypedCatalog): [name: string, text: string][] {
  const shared = "export * from './messages.js';\nexport { default } from './messages.js';";
  return [
    ['index.d.ts', `${HEADER}\n${indexDeclarations(catalog)}\n`],
    ['messages.d.ts', `${HEADER}\n${localeDeclarations(catalog, './index.js', 'declare ')}\n`],
    ...catalog.locales.map((locale): [string, string] => [
      `${locale}.d.ts`,
      `${HEADER}\n${shared}\n`,
    ]),
  ];
}

/** The same declarations in one file, for modules that exist only in a bundler. */
export const ambientDeclarations = (catalog: TypedCatalog, name: string): string => `${HEADER}
declare module ${quote(name)} {
${indexDeclarations(catalog)}
}

declare module ${quote(`${name}/*`)} {
${localeDeclarations(catalog, name, '')}
}
`;

function indexDeclarations({ entry, sourceLocale, locales, messages }: TypedCatalog): string {
  const members = messages.map(
    ({ id, source, values }) => `${comment(source, '  ')}\n  ${quote(id)}: ${values};`,
  );
  return `import type { CompiledMessage } from ${quote(entry)};

export type Locale = ${locales.map(quote).join(' | ')};

/** The values that each message takes, by id. */
export interface Messages {
${members.join('\n')}
}

/** The default export of each locale's module. */
export type CompiledMessages = { readonly [Id in keyof Messages]: CompiledMessage<Messages[Id]> };

export const sourceLocale: ${quote(sourceLocale)};
export const locales: readonly Locale[];
export const loaders: Readonly<Record<Locale, () => Promise<{ default: CompiledMessages }>>>;`;
}

function localeDeclarations(
  { entry, messages }: TypedCatalog,
  index: string,
  declare: string,
): string {
  const named = messages.filter(({ id }) => isExportable(id));
  return [
    `import type { CompiledMessage } from ${quote(entry)};`,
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
