// Which locales a locale inherits from. The data is from Unicode CLDR 48.
import { subtagsOf } from './subtags.js';

/** By language and script: each region that is a parent, and its children. */
const PARENT_REGIONS: Record<string, Record<string, string>> = {
  'en-Latn': {
    '001':
      '150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GS GY HK ID IE IL IM IN IO JE JM KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NR NU NZ PG PK PN PW RW SB SC SD SG SH SL SS SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW',
    150: 'AT BE CH CZ DE DK EE ES FI FR GE HU IT LT LV NL NO PL PT RO SE SI SK UA',
  },
  'es-Latn': { 419: 'AR BO BR BZ CL CO CR CU DO EC GT HN JP MX NI PA PE PR PY SV US UY VE' },
  'pt-Latn': { PT: 'AO CH CV FR GQ GW LU MO MZ ST TL' },
  'zh-Hant': { HK: 'MO' },
};

/** The parents that are in another language, by the child's language and script. */
const OTHER_LANGUAGE_PARENTS: Record<string, string> = {
  'hi-Latn': 'en-IN',
  'ht-Latn': 'fr-HT',
  'nn-Latn': 'no',
};

/** The locale in another language that `locale` inherits from last: `no` for `nn`. */
export const otherLanguageParent = (locale: string): string | undefined =>
  OTHER_LANGUAGE_PARENTS[subtagsOf(locale).writing];

/** A region and those above it, ending with none: `DE`, `150`, `001` for English. */
function regionsUpFrom(writing: string, region: string | undefined): (string | undefined)[] {
  if (!region) return [undefined];
  const [parent] =
    Object.entries(PARENT_REGIONS[writing] ?? {}).find(([, children]) =>
      children.includes(region),
    ) ?? [];
  return [region, ...regionsUpFrom(writing, parent)];
}

/**
 * Those of the available locales in its own language and script that `locale` inherits from, nearest
 * first: `pt` for `pt-BR`, `zh-Hant` but not `zh` for `zh-TW`. All tags must be canonical.
 */
export function parentLocales(locale: string, available: readonly string[]): string[] {
  const child = subtagsOf(locale);
  const regions = regionsUpFrom(child.writing, child.region);
  const distanceTo = (parent: string): number => regions.indexOf(subtagsOf(parent).region);
  const isParent = (other: string): boolean => {
    const { writing, rest } = subtagsOf(other);
    return (
      other !== locale &&
      writing === child.writing &&
      distanceTo(other) >= 0 &&
      `${child.rest}-`.startsWith(`${rest}-`)
    );
  };
  // Within one region, the longer tag is the nearer.
  return available
    .filter(isParent)
    .sort((a, b) => distanceTo(a) - distanceTo(b) || b.length - a.length);
}
