// The libraries that compile whole catalogues to modules. Each is given its messages by id.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile } from 'mf2kit/compiler';
import * as packed from 'mf2kit/packed';
import { inFolder, type Files } from './apps.js';
import { bundle } from './bundle.js';
import type { Catalogs, Values } from './cases.js';
import type { Format, Library } from './library.js';
import { compileParaglide } from './paraglide.js';

const OPTIONS = { bidiIsolation: 'none' } as const;
const MANIFEST = { 'package.json': { type: 'module' } };

const load = (...path: string[]) => import(pathToFileURL(join(...path)).href);

export const filesOf = (catalogs: Catalogs): Files =>
  Object.fromEntries(
    Object.entries(catalogs).map(([locale, sources]) => [`locales/${locale}.json`, sources]),
  );

/** Runs an action on the output folder of `mf2 compile --optimize`. */
export const optimized = <Result>(
  catalogs: Catalogs,
  action: (out: string) => Promise<Result>,
): Promise<Result> =>
  inFolder(filesOf(catalogs), async (cwd) => {
    const sourceLocale = Object.keys(catalogs)[0];
    await compile({
      catalog: 'locales',
      out: 'out',
      cwd,
      sourceLocale,
      importFrom: 'mf2kit',
      optimize: true,
    });
    return action(join(cwd, 'out'));
  });

async function eachLocale<Value>(
  catalogs: Catalogs,
  get: (locale: string) => Promise<Value>,
): Promise<Record<string, Value>> {
  return Object.fromEntries(
    await Promise.all(Object.keys(catalogs).map(async (locale) => [locale, await get(locale)])),
  );
}

const loadPacks = (catalogs: Catalogs, out: string) =>
  eachLocale(
    catalogs,
    async (locale) => (await load(out, `${locale}.packed.js`)).default as packed.PackedLocale,
  );

const formatters = packed as unknown as packed.Formatters;

/** The messages as functions, as `pl.js` exports them. */
export const packedFunctions: Library = {
  options: OPTIONS,
  syntax: 'mf2',
  hasMarkup: true,
  compile: (catalogs) =>
    optimized(catalogs, async (out) => {
      const modules = await eachLocale(catalogs, (locale) => load(out, `${locale}.js`));
      const packs = await loadPacks(catalogs, out);
      return (locale) => {
        const { table, messages } = packs[locale]![0]!;
        const entries = table.map(([name, ...rest]) => [formatters[name!], ...rest]) as never;
        return (id, name, isCold) => {
          const message = messages[id]!;
          // A module makes its functions only once, so a cold one is made here, in the way that it does.
          const make: () => packed.PackedFunction = !isCold
            ? () => modules[locale][id]
            : typeof message === 'string'
              ? () => () => message
              : () => packed.definePacked(id, message, entries, locale);
          if (name !== 'markup') return make;
          return () => {
            const format = make();
            return (values) => packed.formatToParts(format, values, OPTIONS);
          };
        };
      };
    }),
};

/** The same through `t`, which also finds the message by its id. */
export const packedTranslator: Library = {
  syntax: 'mf2',
  hasMarkup: true,
  compile: (catalogs) =>
    optimized(catalogs, async (out) => {
      const packs = await loadPacks(catalogs, out);
      return (locale) => {
        const t = packed.createTranslator(packs[locale]!, formatters, OPTIONS);
        return (id, name) => () =>
          name === 'markup'
            ? (values) => packed.formatToParts(t, id, values)
            : (values) => t(id, values);
      };
    }),
  ship: (locale, sources) =>
    optimized({ [locale]: sources }, async (out) =>
      JSON.stringify((await load(out, `${locale}.packed.js`)).default),
    ),
  async open(json) {
    const t = packed.createTranslator(JSON.parse(json), formatters, OPTIONS);
    return (id, values) => t(id, values);
  },
};

type ParaglideMessage = ((values: Values, options: object) => string) & {
  parts(values: Values, options: object): unknown;
};

export const paraglide: Library = {
  syntax: 'mf2',
  hasMarkup: true,
  isNeverCold: true,
  compile: async (catalogs) =>
    inFolder(
      { ...(await compileParaglide(catalogs, 'locale-modules')), ...MANIFEST },
      async (folder) => {
        const messages: Record<string, ParaglideMessage> = await load(folder, 'messages.js');
        return (locale) => (id, name) => (): Format => {
          const message = messages[id]!;
          const options = { locale };
          return name === 'markup'
            ? (values) => message.parts(values, options)
            : (values) => message(values, options);
        };
      },
    ),
  async ship(locale, sources) {
    const files = await compileParaglide({ [locale]: sources }, 'locale-modules');
    const { code } = await inFolder(files, (folder) =>
      bundle("export * from './messages.js';", folder),
    );
    return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  },
  async open(url, locale) {
    const messages: Record<string, ParaglideMessage> = await import(url);
    const options = { locale };
    return (id, values) => messages[id]!(values, options);
  },
};
