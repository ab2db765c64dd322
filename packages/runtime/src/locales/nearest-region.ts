import { parentLocales } from './parent-locales.js';
import { subtagsOf } from './subtags.js';

const AMERICAS =
  '019 419 AG AI AR AW BB BL BM BO BQ BR BS BZ CA CL CO CR CU CW DM DO EC FK GD GF GL GP GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SR SV SX TC TT US UY VC VE VG VI';

/**
 * Some languages are written in two ways: one in these regions, and one in all others. The data is
 * from Unicode CLDR 48, its language matching and the regions that inherit from American English.
 */
const REGION_GROUPS: Record<string, string> = {
  'ar-Arab': 'DZ EH LY MA MR TN',
  'en-Latn': 'AS BI CA GU JP MH MP PH PR UM US VI',
  'es-Latn': AMERICAS,
  'pt-Latn': AMERICAS,
  'zh-Hant': 'HK MO',
};

/** The locales that stand for their group of regions, best first. */
const GROUP_LEADERS = ['en-001', 'en-GB', 'es-419', 'pt-PT'];

function isInListedGroup(locale: string): boolean {
  const { writing, likelyRegion } = subtagsOf(locale);
  return !!REGION_GROUPS[writing]?.includes(likelyRegion!);
}

const variantsOf = (locale: string): string => subtagsOf(locale).rest.replace(/-\w-.*/, '');

/**
 * Of the candidates, which all have the locale's language and script, the one whose region is
 * nearest. `alsoWanted` are the other locales that the user named, best first.
 */
export function nearestRegion(
  locale: string,
  candidates: readonly string[],
  alsoWanted: readonly string[],
): string {
  if (candidates.includes(locale)) return locale;
  const { writing, likelyRegion } = subtagsOf(locale);
  const variants = variantsOf(locale);
  const withVariants = variants ? candidates.filter((each) => variantsOf(each) === variants) : [];
  const pool = withVariants.length ? withVariants : candidates;
  const parents = parentLocales(locale, pool);
  const isIn = (region?: string) => (each: string) => subtagsOf(each).likelyRegion === region;
  const namesRegion = (each: string) => pool.includes(each) && subtagsOf(each).region;
  const isInGroup = (each: string) => isInListedGroup(each) === isInListedGroup(locale);

  // A variant that the user did not ask for, such as Valencian, loses every tie.
  const ranked = [
    ...new Set([...parents, ...pool.filter((each) => !subtagsOf(each).rest), ...pool]),
  ];
  const group = ranked.some(isInGroup) ? ranked.filter(isInGroup) : ranked;
  return (
    ranked.find(isIn(likelyRegion)) ??
    parents.find(namesRegion) ??
    alsoWanted.find(namesRegion) ??
    GROUP_LEADERS.find((each) => group.includes(each)) ??
    group.find(isIn(subtagsOf(writing).likelyRegion)) ??
    group[0]!
  );
}
