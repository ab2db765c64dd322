import { FluentBundle, FluentNumber, FluentResource } from '@fluent/bundle';
import { memoize, strategies } from '@formatjs/fast-memoize';
import { parse as parseMf1 } from '@formatjs/icu-messageformat-parser';
import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import MessageFormatCore from '@messageformat/core';
import compileMinified from 'icu-minify/compile';
import formatMinified from 'icu-minify/format';
import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import * as reference from 'messageformat';
import { DraftFunctions } from 'messageformat/functions';
import * as mf2kit from 'mf2kit';
import type { Values } from './cases.js';
import { packedFunctions, packedTranslator, paraglide } from './compilers.js';
import type { Format, Library } from './library.js';

const cached = <Args extends unknown[], Result>(
  create: (...args: Args) => Result,
): ((...args: Args) => Result) => memoize(create, { strategy: strategies.variadic });

const formatters = {
  getNumberFormat: cached(
    (locale: string, options: object) => new Intl.NumberFormat(locale, options),
  ),
  getDateTimeFormat: cached(
    (locale: string, options: object) => new Intl.DateTimeFormat(locale, options),
  ),
  getPluralRules: cached(
    (locale: string, options: object) => new Intl.PluralRules(locale, options),
  ),
};

const element = (children: unknown[]): object => ({ children });
const withTags = (values: Values): Values =>
  'name' in values && !('place' in values) ? { ...values, link: element, bold: element } : values;

const interpreters: Record<string, Library> = {
  MessageFormat: {
    syntax: 'mf2',
    hasMarkup: true,
    parse: mf2kit.parseMessage,
    forLocale: (locale) => (source: string, name) => {
      const message = new mf2kit.MessageFormat(locale, source, { bidiIsolation: 'none' });
      return name === 'markup'
        ? (values) => message.formatToParts(values)
        : (values) => message.format(values);
    },
  },
  messageformat: {
    syntax: 'mf2',
    hasMarkup: true,
    parse: reference.parseMessage,
    forLocale: (locale) => (source: string, name) => {
      const message = new reference.MessageFormat(locale, source, {
        bidiIsolation: 'none',
        functions: DraftFunctions,
      });
      return name === 'markup'
        ? (values) => message.formatToParts(values)
        : (values) => message.format(values);
    },
  },
  'intl-messageformat': {
    syntax: 'mf1',
    hasMarkup: true,
    adapt: withTags,
    parse: (source) => parseMf1(source),
    forLocale: (locale) => (source: string, name) => {
      const message = new IntlMessageFormat(source, locale, undefined, {
        formatters: formatters as Formatters,
      });
      return name === 'markup'
        ? (values) => message.formatToParts(values)
        : (values) => message.format(values);
    },
  },
  '@messageformat/core': {
    syntax: 'mf1',
    forLocale(locale) {
      const compiler = new (MessageFormatCore as unknown as new (locale: string) => {
        compile(source: string): Format;
      })(locale);
      return (source: string) => compiler.compile(source);
    },
  },
  '@fluent/bundle': {
    syntax: 'fluent',
    adapt: (values) =>
      'amount' in values
        ? {
            amount: new FluentNumber(values.amount as number, {
              style: 'currency',
              currency: 'EUR',
            }),
          }
        : values,
    parse: (source) => new FluentResource(`id = ${source}`),
    forLocale(locale) {
      const bundle = new FluentBundle(locale, { useIsolating: false });
      return (source: string, _name, id) => {
        bundle.addResource(new FluentResource(`${id} = ${source}`), { allowOverrides: true });
        const pattern = bundle.getMessage(id)!.value!;
        return (values) => bundle.formatPattern(pattern, values as never);
      };
    },
  },
  '@lingui/core': {
    syntax: 'mf1',
    keepsNothing: true,
    // Lingui has no skeletons: a style is given by name when formatting.
    build: (source) =>
      compileMessage(source.replace('::currency/EUR', 'euro').replace(', ::yMMMd', '')),
    forLocale(locale) {
      const i18n = setupI18n({ locale, messages: { [locale]: {} } });
      const options = { formats: { euro: { style: 'currency', currency: 'EUR' } } } as const;
      return (compiled: string, name, id) => {
        i18n.load(locale, { [id]: compiled });
        return name === 'currency'
          ? (values) => i18n._(id, values, options)
          : (values) => i18n._(id, values);
      };
    },
  },
  'icu-minify': {
    syntax: 'mf1',
    hasMarkup: true,
    adapt: withTags,
    keepsNothing: true,
    build: compileMinified,
    forLocale: (locale) => {
      const options = { formatters } as never;
      return (compiled) => (values) => formatMinified(compiled, locale, values as never, options);
    },
  },
};

/** Ours come first. */
export const libraries: Record<string, Library> = {
  packed: packedFunctions,
  'packed t': packedTranslator,
  ...interpreters,
  paraglide,
};
