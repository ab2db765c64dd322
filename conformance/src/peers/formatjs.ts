import { importPeer } from './import-peer.js';

export const { formatjsFunctions } = await importPeer(
  '@mf2kit/functions-intl',
  () => import('@mf2kit/functions-intl/formatjs'),
  'mf2kit/formatjs',
);

const tried = new Set<string>();

/** Imports the data of a locale and its parents, as an app would for the locales that it has. */
export async function loadLocale(locale: string): Promise<void> {
  for (const tag of tagsOf(locale)) {
    if (tried.has(tag)) continue;
    tried.add(tag);
    for (const polyfill of ['numberformat', 'pluralrules']) {
      const file = `@formatjs/intl-${polyfill}/locale-data/${tag}.js`;
      // Most regions have no file. If the language has none either, the functions say so.
      await import(/* @vite-ignore */ file).catch(() => {});
    }
  }
}

function tagsOf(locale: string): string[] {
  try {
    const tag = locale.replace(/[.@].*/, '').replaceAll('_', '-');
    const { language, script, region } = new Intl.Locale(tag).maximize();
    const own = new Intl.Locale(tag).baseName;
    return [
      language,
      `${language}-${script}`,
      `${language}-${region}`,
      `${language}-${script}-${region}`,
      own,
    ];
  } catch {
    return [];
  }
}
