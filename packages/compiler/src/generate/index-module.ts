import { quote } from './literal.js';
import { HEADER } from './locale-module.js';

/** The module that lists the locales and loads each on demand. It holds no message itself. */
export function indexModule(
  sourceLocale: string,
  locales: readonly string[],
  specifierOf: (locale: string) => string,
): string {
  // Taking `default` alone lets a bundler drop the named exports, which repeat every id.
  const loaders = locales.map(
    (locale) => `  ${quote(locale)}: /* @__PURE__ */ loader(async () => {
    const { default: messages } = await import(${quote(specifierOf(locale))});
    return { default: messages };
  }),`,
  );
  return `${HEADER}
const loader = (load) => Object.assign(load, { hasFallbacks: true });

export const sourceLocale = ${quote(sourceLocale)};
export const locales = [${locales.map(quote).join(', ')}];
export const loaders = {
${loaders.join('\n')}
};
`;
}
