import { formatjsFunctions } from '@mf2kit/functions-intl/formatjs';
import type { Functions } from '@mf2kit/runtime';

// Each file becomes a chunk of its own, fetched only for its locale.
const localeData = import.meta.glob(
  '../../../node_modules/@formatjs/intl-{numberformat,pluralrules}/locale-data/*.js',
);

/** All the data that may apply to a locale. The functions choose among it, or report a lack. */
function dataPathsOf(locale: string): string[] {
  const { language, region } = new Intl.Locale(locale);
  const { script } = new Intl.Locale(locale).maximize();
  const stems = [language, `${language}-${script}`];
  const names = [...stems, ...stems.map((stem) => `${stem}-${region}`)];
  return Object.keys(localeData).filter((path) =>
    names.some((name) => path.endsWith(`/${name}.js`)),
  );
}

/** The same, as a program imports it. */
export const dataModulesOf = (locale: string): string[] =>
  dataPathsOf(locale).map((path) => path.slice(path.lastIndexOf('@formatjs/')));

export async function formatjsFor(locale: string): Promise<Functions> {
  await Promise.all(dataPathsOf(locale).map((path) => localeData[path]!()));
  return formatjsFunctions;
}
