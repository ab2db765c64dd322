// The script and the region that a locale implies. The data is from Unicode CLDR 48.

/**
 * For engines with no `Intl.Locale`, such as Hermes: the languages that have several scripts, or
 * several regions of which the main one is not the language's code in capitals. A language's first
 * entry is its default. A later one gives another script, with the regions that imply it.
 */
const LIKELY_SUBTAGS =
  'af-Latn-ZA ar-Arab-EG az-Latn-AZ az-Arab-IR-IQ az-Cyrl-RU bal-Arab-PK be-Cyrl-BY bm-Latn-ML bn-Beng-BD bo-Tibt-CN bs-Latn-BA ca-Latn-ES ckb-Arab-IQ da-Latn-DK el-Grek-GR en-Latn-US es-Latn-ES fa-Arab-IR ff-Latn-SN fr-Latn-FR ga-Latn-IE ha-Latn-NG ha-Arab-CM-SD hi-Deva-IN ht-Latn-HT iu-Cans-CA kaa-Cyrl-UZ kk-Cyrl-KZ kk-Arab-CN-AF-IR-MN ko-Kore-KR kok-Deva-IN ks-Arab-IN ku-Latn-TR ku-Arab-IQ-IR-LB kxv-Latn-IN ky-Cyrl-KG mn-Cyrl-MN mn-Mong-CN mni-Beng-IN ms-Latn-MY ms-Arab-CC nb-Latn-NO ne-Deva-NP nn-Latn-NO no-Latn-NO pa-Guru-IN pa-Arab-PK ps-Arab-AF pt-Latn-BR sat-Olck-IN sd-Arab-PK sd-Deva-IN shi-Tfng-MA sq-Latn-AL sr-Cyrl-RS sr-Latn-ME-RO-TR suz-Deva-NP sv-Latn-SE sw-Latn-TZ ta-Taml-IN tg-Cyrl-TJ ti-Ethi-ET tt-Cyrl-RU ug-Arab-CN ur-Arab-PK uz-Latn-UZ uz-Arab-AF vai-Vaii-LR yue-Hant-HK yue-Hans-CN zh-Hans-CN zh-Hant-TW-AU-BN-GB-GF-HK-ID-MO-PA-PF-PH-SR-TH-US-VN';

interface Likely {
  script?: string;
  region?: string;
}

/** Fills in the script and the region that are not written. */
export function likelySubtags(language: string, script?: string, region?: string): Likely {
  if (globalThis.Intl?.Locale)
    return new Intl.Locale([language, script, region].filter(Boolean).join('-')).maximize();
  const entries = LIKELY_SUBTAGS.split(' ')
    .filter((entry) => entry.startsWith(`${language}-`))
    .map((entry) => entry.split('-'));
  // Any other language is taken to have one script, so it makes no difference whether it is written.
  if (!entries.length) return { region: region ?? language.toUpperCase() };
  const [, likelyScript, likelyRegion] =
    entries.find((entry) => entry.includes((script ?? region)!)) ?? entries[0]!;
  return { script: script ?? likelyScript, region: region ?? likelyRegion };
}
