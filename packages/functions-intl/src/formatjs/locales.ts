// The polyfills silently fall back to whichever locale came first, and their "best fit" gives
// zh-TW the plurals of another language. So the locale is chosen here, and passed by its exact name.
import { MessageFunctionError, parentLocales } from '@mf2kit/runtime';
import { polyfills } from './polyfills.js';

type Locales = readonly string[];

/** The scripts that a region can imply in place of the language's usual one, as `TW` does for `zh`. */
const OTHER_SCRIPTS = ['-Arab', '-Cyrl', '-Deva', '-Hans', '-Hant', '-Latn', '-Mong'];

const languageOf = (tag: string): string => tag.split('-')[0]!;

/** The file of number data that every region of the locale's language and script can use. */
function baseNameOf(tag: string): string {
  const language = languageOf(tag);
  if (language === tag || parentLocales(tag, [language]).length) return language;
  const script = /-[A-Z][a-z]{3}\b/.exec(tag)?.[0];
  const names = (script ? [script] : OTHER_SCRIPTS).map((each) => language + each);
  return parentLocales(tag, names)[0] ?? tag;
}

/** European Portuguese alone has rules that are not its language's. */
const rulesNameOf = (tag: string): string =>
  /^pt(-Latn)?-PT\b/.test(tag) ? 'pt-PT' : languageOf(tag);

const numberData = (name: string): string => `"@formatjs/intl-numberformat/locale-data/${name}.js"`;
const pluralData = (name: string): string => `"@formatjs/intl-pluralrules/locale-data/${name}.js"`;

const notLoaded = (what: string, tag: string, files: string): MessageFunctionError =>
  new MessageFunctionError('unsupported-operation', `FormatJS has no ${what} loaded for ${tag}`, {
    suggestion: `import ${files}`,
  });

/** The name of the locale's own data, or else that of its nearest parent in CLDR that is loaded. */
function loadedNameOf(tag: string): string | undefined {
  const { availableLocales } = polyfills.NumberFormat;
  if (availableLocales.has(tag)) return tag;
  const language = languageOf(tag);
  const loaded = [...availableLocales].filter((name) => languageOf(name) === language);
  return parentLocales(tag, loaded)[0];
}

/** The first of the locales whose numbers are loaded. */
function firstLoaded(locales: Locales): string {
  const found = locales.find(loadedNameOf);
  if (found) return found;
  const tag = locales[0]!;
  const rules = rulesNameOf(tag);
  const numbers = rules.includes('-') ? rules : baseNameOf(tag);
  throw notLoaded('numbers', tag, `${numberData(numbers)} and ${pluralData(rules)}`);
}

/** The loaded data for a message's numbers, with the tag's own `-u-nu-…`. */
export function numberLocale(locales: Locales): string {
  const tag = firstLoaded(locales);
  return loadedNameOf(tag) + (/-u-.*/.exec(tag)?.[0] ?? '');
}

/** The rules of the language in which the numbers are printed, and never those of another. */
export function pluralLocale(locales: Locales): string {
  const tag = firstLoaded(locales);
  const name = rulesNameOf(tag);
  if (polyfills.PluralRules.availableLocales.has(name)) return name;
  throw notLoaded('plural rules', tag, pluralData(name));
}
