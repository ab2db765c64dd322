// The polyfills fall back without a word to whichever locale came first, and their "best fit" gives
// zh-TW the plurals of another language. So the locale is chosen here, and passed by its exact name.
import { MessageFunctionError } from '@mf2kit/runtime';
import { memoize } from '@mf2kit/runtime/internal';
import { polyfills } from './polyfills.js';

type Locales = readonly string[];

const scriptOf = (tag: string): string | undefined =>
  Intl.Locale ? new Intl.Locale(tag).maximize().script : /-([A-Z][a-z]{3})\b/.exec(tag)?.[1];

/** The names under which a locale's number data may be, best first. Each locale has the last. */
const dataNamesOf = /* @__PURE__ */ memoize((tag: string): readonly string[] => {
  const [, language, region] = /^(\w+)(?:-[A-Z][a-z]{3}\b)?(-(?:[A-Z]{2}|\d{3})\b)?/.exec(tag)!;
  const script = scriptOf(tag);
  const stems = script ? [`${language}-${script}`] : [];
  if (script === scriptOf(language!) || !Intl.Locale) stems.push(language!);
  return [...(region ? stems.map((stem) => stem + region) : []), ...stems];
});

/** European Portuguese alone has rules that are not its language's. */
const rulesNameOf = (tag: string): string =>
  /^pt(-Latn)?-PT\b/.test(tag) ? 'pt-PT' : tag.split('-')[0]!;

const numberData = (name: string): string => `"@formatjs/intl-numberformat/locale-data/${name}.js"`;
const pluralData = (name: string): string => `"@formatjs/intl-pluralrules/locale-data/${name}.js"`;

const notLoaded = (what: string, tag: string, files: string): MessageFunctionError =>
  new MessageFunctionError('unsupported-operation', `FormatJS has no ${what} loaded for ${tag}`, {
    suggestion: `import ${files}`,
  });

function loadedNameOf(tag: string): string | undefined {
  const { availableLocales } = polyfills.NumberFormat;
  return dataNamesOf(tag).find((name) => availableLocales.has(name));
}

/** The first of the locales whose numbers are loaded. */
function firstLoaded(locales: Locales): string {
  const found = locales.find(loadedNameOf);
  if (found) return found;
  const tag = locales[0]!;
  const rules = rulesNameOf(tag);
  const numbers = rules.includes('-') ? rules : dataNamesOf(tag).at(-1)!;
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
