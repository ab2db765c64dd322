import { memoize } from '../memoize.js';
import { likelySubtags } from './likely-subtags.js';

/** A canonical locale taken apart. */
export interface Subtags {
  /** The language with its script, written or likely: `zh-Hant` for `zh-TW`. */
  writing: string;
  region: string | undefined;
  /** Its region, or the one where most of its speakers live. */
  likelyRegion: string | undefined;
  /** Variants and extensions, such as `-valencia`. */
  rest: string;
}

/**
 * Other codes for a language. "Norwegian" means Bokmål. The rest are old codes, which some hosts
 * still report and some engines do not replace.
 */
const SYNONYMS: Record<string, string> = {
  nb: 'no',
  bh: 'bho',
  in: 'id',
  iw: 'he',
  ji: 'yi',
  tl: 'fil',
  tw: 'ak',
};

export const subtagsOf = /* @__PURE__ */ memoize(
  (locale: string): Subtags => {
    const [, written, script, region, rest] =
      /^(\w+)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3})\b)?(.*)/.exec(locale)!;
    const language = SYNONYMS[written!] ?? written!;
    const likely = likelySubtags(language, script, region);
    const writing = `${language}-${likely.script ?? 'Zzzz'}`;
    return { writing, region, likelyRegion: likely.region, rest: rest! };
  },
  (locale) => locale,
);

/** Whether two locales have one language and script. Then either can format the other's messages. */
export const sharesWriting = (a: string, b: string): boolean =>
  subtagsOf(a).writing === subtagsOf(b).writing;
