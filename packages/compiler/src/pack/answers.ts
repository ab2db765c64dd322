import { memoize } from '@mf2kit/runtime';
import { negotiate, subtagsOf, type Fallbacks } from '@mf2kit/runtime/internal';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** The groups of countries that locales are named for. */
const AREAS = ['001', '150', '419'];

function knownCodes(type: 'language' | 'region', codes: string[]): string[] {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  return codes.filter((code) => names.of(code));
}

const languageOf = (locale: string): string => locale.split('-')[0]!;
const scriptOf = (locale: string): string => subtagsOf(locale).writing.split('-')[1]!;

/**
 * Negotiates each language, script and region that can lead to one of the locales, for `chooseLocale`.
 * An answer is kept only if the shorter tags that it tries next would give another.
 */
export const answersFor = memoize(
  (locales: readonly string[], fallbacks: Fallbacks): Record<string, number> => {
    const answers = new Map<string, number>();
    const match = (header: string) => negotiate(header, locales, locales[0]!, fallbacks);

    function answerFor(tag: string): number {
      const { locale, requested } = match(tag);
      if (!requested) return -1;
      // A last resort gives way to whatever the user lists next.
      const isLastResort =
        subtagsOf(locale).writing !== subtagsOf(tag).writing && !match(`${tag},*`).requested;
      return locales.indexOf(locale) + (isLastResort ? locales.length : 0);
    }

    function ask(tag: string): number {
      const answer = answerFor(tag);
      const subtags = tag.toLowerCase().split('-');
      const tried = subtags.map((_, dropped) =>
        subtags.slice(0, subtags.length - dropped).join('-'),
      );
      if (subtags[2] && subtags[1]!.length === 4)
        tried.splice(-1, 0, `${subtags[0]}-${subtags[2]}`);
      if (
        answer !== (tried.map((each) => answers.get(each)).find((each) => each !== undefined) ?? -1)
      )
        answers.set(tag.toLowerCase(), answer);
      return answer;
    }

    const named = [...locales, ...Object.keys(fallbacks)];
    const regions = [
      ...knownCodes(
        'region',
        PAIRS.map((pair) => pair.toUpperCase()),
      ),
      ...AREAS,
    ];
    const own = new Set(named.map(languageOf));
    for (const language of new Set([...own, ...knownCodes('language', PAIRS)])) {
      const isOffered = ask(language) >= 0 || own.has(language);
      // Any language may be written in Latin letters, and Hindi then falls back to English.
      ask(`${language}-Latn`);
      if (!isOffered) continue;
      const tags = regions.map((region) => `${language}-${region}`);
      const kin = named.filter((each) => languageOf(each) === language);
      const scripts = new Set([...tags, ...kin].map(scriptOf));
      for (const script of scripts) ask(`${language}-${script}`);
      for (const tag of tags) ask(tag);
      // With one script, writing it changes nothing but the subtag that is dropped first.
      for (const script of scripts) {
        if (scripts.size > 1 || kin.length > 1)
          for (const region of regions) ask(`${language}-${script}-${region}`);
      }
    }
    for (const tag of named) ask(tag);
    return Object.fromEntries(answers);
  },
);
