import { formatjsFunctions } from '@mf2kit/functions-intl/formatjs';
import type { Functions } from '@mf2kit/runtime';

// Each file becomes a chunk of its own, fetched only for its locale.
const localeData = import.meta.glob(
  '../../../node_modules/@formatjs/intl-{numberformat,pluralrules}/locale-data/*.js',
);

/** Loads all the data that may apply to a locale. The functions choose among it, or report a lack. */
export async function formatjsFor(locale: string): Promise<Functions> {
  const { language, region } = new Intl.Locale(locale);
  const { script } = new Intl.Locale(locale).maximize();
  const stems = [language, `${language}-${script}`];
  const names = [...stems, ...stems.map((stem) => `${stem}-${region}`)];
  const wanted = Object.entries(localeData).filter(([path]) =>
    names.some((name) => path.endsWith(`/${name}.js`)),
  );
  await Promise.all(wanted.map(([, load]) => load()));
  return formatjsFunctions;
}
