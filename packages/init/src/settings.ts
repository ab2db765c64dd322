import type { App } from './app.js';
import { usesOtherLibrary } from './old-syntax.js';

/** The text of a new configuration, with the recommended settings. */
export function configText(app: App, catalog: string, sourceLocale: string): string {
  const lines = [
    `"catalog": ${JSON.stringify(catalog)}`,
    `"sourceLocale": ${JSON.stringify(sourceLocale)}`,
    // Another library's calls are not read, so each of its messages would look unused.
    ...(usesOtherLibrary(app) ? [] : [`"sources": [${JSON.stringify(sourcesOf(app))}]`]),
    '"optimize": true',
    '"skipBroken": true',
    '"emptyTranslations": "missing"',
  ];
  return `{\n  ${lines.join(',\n  ')}\n}\n`;
}

function sourcesOf(app: App): string {
  const components = ['vue', 'svelte'].filter((name) => app.uses(name));
  const isAllInSrc = !!app.codeFolder && !['app', 'pages', 'components'].some(app.has);
  return `${isAllInSrc ? app.codeFolder : ''}**/*.{${['js', 'jsx', 'mjs', 'ts', 'tsx', ...components]}}`;
}

export const FIRST_MESSAGES = `{
  "hello": "Hello, {$name}!"
}
`;
