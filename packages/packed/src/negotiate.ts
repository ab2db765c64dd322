/** A locale, an `Accept-Language` header, or a list such as `navigator.languages`. */
export type RequestedLocales =
  | string
  | { toString(): string }
  | readonly (string | { toString(): string })[]
  | null
  | undefined;

/** More than any browser sends. A header comes from a stranger, so the rest is not read. */
const MAX_PREFERENCES = 32;

/**
 * For generated code only. The compiler has negotiated each language, script and region beforehand.
 * `answers` holds, by lower-case tag, each result that differs from that of the next tag to try:
 * an index into `locales`, or -1 for none. The source locale is the first. A last resort, such as
 * French for Haitian, has the number of locales added to its index.
 */
export function chooseLocale<Locale extends string>(
  requested: RequestedLocales,
  locales: readonly Locale[],
  answers: Readonly<Record<string, number>>,
): Locale {
  const preferences = `${requested ?? ''}`
    .toLowerCase()
    .replaceAll('_', '-')
    .split(',', MAX_PREFERENCES)
    .map((item) => ({
      tag: readTag(item),
      weight: +(/;\s*q\s*=\s*([\d.]+)/.exec(item)?.[1] ?? 1),
    }))
    .sort((a, b) => b.weight - a.weight);
  /** The weight of the longest tag that the user gave for a locale. */
  const weightOf = (locale: string) =>
    lookUp(locale.toLowerCase(), (tag) => preferences.find((each) => each.tag === tag)?.weight);
  const answerFor = (tag: string) =>
    lookUp(tag, (each) => (Object.hasOwn(answers, each) ? answers[each] : undefined)) ?? -1;
  const allowed = (locale?: Locale) => (locale && weightOf(locale) !== 0 ? locale : undefined);

  let lastResort: Locale | undefined;
  for (const [place, { tag, weight }] of preferences.entries()) {
    // Browsers add a bare "zh" after "zh-TW". It does not mean that the user reads Simplified Chinese.
    if (!weight || preferences.slice(0, place).some((each) => each.tag.startsWith(`${tag}-`)))
      continue;
    const locale =
      tag === '*'
        ? // A pseudo-locale is never the answer for its bare language.
          locales.find((each) => weightOf(each) === undefined && !/-X[ABC]\b|^qps/.test(each))
        : allowed(locales[answerFor(tag)]);
    if (locale) return locale;
    lastResort ??= allowed(locales[answerFor(tag) - locales.length]);
  }
  return lastResort ?? locales[0]!;
}

/** Reads a lower-case tag, a POSIX name (`sr-rs.utf-8@latin`) or Java's (`zh-tw-#hant`). */
function readTag(item: string): string {
  const [language, ...rest] = /[\w*]+(-\w+)*/.exec(item)?.[0].split('-') ?? [];
  const modifier = /[@#](\w+)/.exec(item)?.[1] ?? '';
  const script = modifier
    .replace(/.*latin|iqtelif/, 'latn')
    .replace('cyrillic', 'cyrl')
    .replace('devanagari', 'deva')
    .match(/^(?!euro|quot)[a-z]{4}$/)?.[0];
  const variant = modifier.replace(/^ije.*/, 'ijekavsk').match(/^(ijekavsk|tarask|valencia)$/)?.[0];
  return [language, script, ...rest, variant].filter(Boolean).join('-');
}

/** Tries a tag, then drops one subtag after another from its end. Before the bare language, it drops only the script. */
function lookUp(tag: string, find: (tag: string) => number | undefined): number | undefined {
  const subtags = tag.split('-', 8);
  const tags = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
  const [language, script, region] = subtags;
  if (region && script!.length === 4) tags.splice(-1, 0, `${language}-${region}`);
  return tags.map(find).find((found) => found !== undefined);
}
