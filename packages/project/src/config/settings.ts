import { resolve } from 'node:path';
import { didYouMean } from '@mf2kit/model/internal';
import { showValue } from '@mf2kit/runtime';
import { faultOfPattern, type FilePattern } from '../layout/pattern.js';
import { FUNCTION_CHOICES } from '../functions/names.js';
import type { Input } from './input.js';

export type Severity = 'error' | 'warning' | 'off';

export interface Context {
  /** What paths are relative to. */
  folder: string;
  /** With these, any other name in `rules` is an error. */
  ruleNames?: readonly string[] | undefined;
}

const WRAPPED = [
  't',
  'useTranslator',
  'scope',
  'Message',
  'formatMessage',
  'FormattedMessage',
  'defineMessages',
] as const;

const ID_TOKEN =
  /^\[(?:folder|name|key|(?:md5|sha1|sha256|sha512):contenthash:(?:hex|base64|base64url):[1-9]\d*)\]$/;

/** Every key of the configuration, with the function that checks its value and gives its meaning. */
const SETTINGS = {
  /** The catalogue's folder, absolute. */
  catalog: (input, { folder }) => resolve(folder, input.text('catalog', 'the path of a folder')),

  /** Canonical. */
  sourceLocale: (input) => input.locale('sourceLocale'),

  /** As written. */
  plugins: (input) =>
    input.list('plugins').map((item) => item.text('A plugin', 'a path or a package name')),

  rules: (input, { ruleNames }): Record<string, Severity> =>
    Object.fromEntries(
      input
        .members('rules', 'rule', ruleNames)
        .map(({ name, value }) => [
          name,
          value.oneOf(`The rule ${showValue(name)}`, ['error', 'warning', 'off']),
        ]),
    ),

  files(input, { folder }): FilePattern[] {
    const example = '"locales/{locale}.json"';
    const patterns = input.oneOrMore('files').map((item) => {
      const pattern = item.text('Each of files', `a pattern such as ${example}`);
      const fault = faultOfPattern(pattern);
      return fault ? item.fail(fault.reason, fault.suggestion) : { pattern, folder };
    });
    return patterns.some(({ pattern }) => pattern.includes('{locale}'))
      ? patterns
      : input.fail('files needs a pattern with {locale}', `write it as in ${example}`);
  },

  /** The canonical locale for a name in a path. */
  localeAliases: (input): ReadonlyMap<string, string> =>
    new Map(
      input
        .members('localeAliases')
        .map(({ name, value }) => [name, value.locale(`The alias ${showValue(name)}`)]),
    ),

  /** For a canonical locale, those to try before the source locale. */
  fallbacks: (input): Record<string, string[]> =>
    Object.fromEntries(
      input
        .members('fallbacks')
        .map(({ name, key, value }) => [
          key.locale('A key of fallbacks'),
          value.oneOrMore(`The fallbacks of ${name}`).map((item) => item.locale('A fallback')),
        ]),
    ),

  emptyTranslations: (input) => input.oneOf('emptyTranslations', ['keep', 'missing']),

  /** The built-in functions that the app has: names of sets, and of single functions. */
  functions: (input) =>
    input.list('functions').map((item) => {
      const name = item.text('Each of functions', 'a name, such as "default"').replace(/^:/, '');
      if (FUNCTION_CHOICES.includes(name)) return name;
      return item.fail(
        `There is no built-in function or set of functions ${showValue(name)}`,
        didYouMean(name, FUNCTION_CHOICES) ??
          'use default, intl or temporal, and name your own functions in "plugins"',
      );
    }),

  optimize: (input) => input.boolean('optimize'),

  skipBroken: (input) => input.boolean('skipBroken'),

  /** Globs of the app's code, as written. */
  sources: (input) =>
    input
      .oneOrMore('sources')
      .map((item) => item.text('Each of sources', 'a glob, such as "src/**/*.tsx"')),

  /** For each of the app's own functions and components, the one that it stands for. */
  wrappers: (input): ReadonlyMap<string, (typeof WRAPPED)[number]> =>
    new Map(
      input.members('wrappers').map(({ name, key, value }) => {
        if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name))
          key.fail(`${showValue(name)} is not a name`, 'for a method, write only its own name');
        return [name, value.oneOf(`The wrapper ${name}`, WRAPPED)];
      }),
    ),

  /** How the app's build names a react-intl descriptor that has no id. `root` is absolute. */
  generatedIds(input, { folder }): { pattern: string; root: string } {
    const members = input.members('generatedIds', 'key', ['pattern', 'root']);
    const member = (name: string) => members.find((each) => each.name === name)?.value;
    const given: Input = member('pattern') ?? input.fail('generatedIds needs a "pattern"');
    const pattern = given.text('pattern', 'a text such as "[folder].[key]"');
    const tokens = pattern.match(/\[[^\]]*\]/g) ?? [];
    const wrong = tokens.find((token) => !ID_TOKEN.test(token));
    if (wrong || !tokens.length) {
      given.fail(
        wrong ? `There is no placeholder ${wrong}` : 'The pattern has no placeholder',
        'use [folder], [name], [key], or a hash such as [sha512:contenthash:base64:6]',
      );
    }
    const root = member('root')?.text('root', 'the path of a folder') ?? '';
    return { pattern, root: resolve(folder, root) };
  },
} satisfies Record<string, (input: Input, context: Context) => unknown>;

export type Settings = { [Key in keyof typeof SETTINGS]?: ReturnType<(typeof SETTINGS)[Key]> };

export const SETTING_NAMES = Object.keys(SETTINGS) as readonly (keyof Settings)[];

export const readSettings = (input: Input, context: Context): Settings =>
  Object.fromEntries(
    input
      .members('The configuration', 'setting', SETTING_NAMES)
      .map(({ name, value }) => [name, SETTINGS[name as keyof Settings](value, context)]),
  );
